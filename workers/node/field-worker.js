// Used only when running from source. In the build, worker.ts is compiled to a file of this name.
import { register } from 'tsx/esm/api';

register();
await import('./worker.ts');
