export { mitigate } from '../../../analysis/controls/mitigate.ts';
