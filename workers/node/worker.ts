import { parentPort, type MessagePort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/umd/node-adapter.js';
import { AnalysisTasks } from '../../src/analysis/tasks.ts';

expose(new AnalysisTasks(), nodeEndpoint(parentPort as MessagePort));
