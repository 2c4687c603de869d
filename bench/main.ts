// usage: npm run bench [-- SITE...]
import { cpus } from 'node:os';
import { table } from '../src/cli/output.ts';
import { benchAnalysis } from './analysis.ts';
import { benchField } from './field.ts';
import { benchGrowth } from './growth.ts';
import type { Row } from './measure.ts';

const sites = process.argv.length > 2 ? process.argv.slice(2) : ['scenes/rooftop.json'];

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
const results: Row[][] = [];
for (const path of sites) {
  const { rows, zonesMs } = await benchField(path);
  results.push([...rows, ...(await benchAnalysis(path, zonesMs)), ...(await benchGrowth(path))]);
}
// Last, because Playwright fills the heap, and collecting that would take time from the workers' cores.
const { benchBrowser } = await import('./browser.ts');
for (const [i, path] of sites.entries()) {
  console.log(`\n${table([[path, 'Measured', 'Target'], ...results[i], ...(await benchBrowser(path))], 3)}`);
}
