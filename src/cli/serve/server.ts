import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import sirv from 'sirv';
import { InputError } from '../../base/errors.ts';

const LOOPBACK = '127.0.0.1';
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;

/** Serves the app's files, and the site as /site.json, on loopback. Port 0 takes any free one. */
export async function serveApp(appFolder: string, port: number, siteJson?: string): Promise<Server> {
  // sirv lists the folder once and serves only what is on that list.
  const files = sirv(appFolder, {
    etag: true,
    setHeaders: (response) => response.setHeader('Cache-Control', 'no-cache'),
  });
  const server = createServer((request, response) => {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    // Another site's page could point its own name at loopback, and so read the user's site.
    if (!OWN_HOST.test(request.headers.host ?? '')) return void response.writeHead(403).end();
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    if (siteJson === undefined || request.url?.split('?')[0] !== '/site.json')
      return files(request, response);
    response
      .writeHead(200, { 'Content-Type': 'application/json; charset=utf-8', 'Cache-Control': 'no-store' })
      .end(siteJson);
  });
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new InputError(code === 'EADDRINUSE' ? `port ${port} is in use` : message, { at: '--port' });
  }
  return server;
}
