export { curvesOf } from '../../../antenna/curves.ts';
