import { expose } from 'comlink';
import { curvesOf } from '../../../antenna/curves.ts';

expose(curvesOf);
