import { createBrowserEngine } from '../../../../workers/browser/engine.ts';

/** The page's one pool of workers. Give each kind of request a channel of its own. */
export const engine = createBrowserEngine();
