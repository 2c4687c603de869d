import { parentPort, type MessagePort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/umd/node-adapter.js';
import { Tasks } from '../tasks.ts';

expose(new Tasks(), nodeEndpoint(parentPort as MessagePort));
