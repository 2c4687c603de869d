import { expose } from 'comlink';
import { Tasks } from '../tasks.ts';

expose(new Tasks());
