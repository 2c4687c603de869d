import { createServer } from 'node:http';
import sirv from 'sirv';
import { buildInto } from './build.ts';

export default async function setup(project) {
  const app = buildInto('production', 'app');
  const server = createServer(sirv(app.outDir));
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  project.provide('appUrl', `http://127.0.0.1:${server.address().port}/`);
  project.provide('appDir', app.outDir);
  return () => {
    server.closeAllConnections();
    server.close();
    app.remove();
  };
}
