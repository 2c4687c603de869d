// usage: npm run bench [-- SITE...]
import { cpus } from 'node:os';
import { table } from '../src/cli/output.ts';
import { benchAnalysis } from './analysis.ts';
import { benchField } from './field.ts';
import { benchGrowth } from './growth.ts';
import type { Row } from './measure.ts';

const sites = process.argv.length > 2 ? process.argv.slice(2) : ['scenes/rooftop.json'];

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
const show = (title: string, rows: Row[]): void =>
  console.log(`\n${table([[title, 'Measured', 'Target'], ...rows], 3)}`);

for (const path of sites) {
  const { rows, zonesMs } = await benchField(path);
  show(path, [...rows, ...(await benchAnalysis(path, zonesMs))]);
  show(`${path}, grown`, await benchGrowth(path));
}
// Last, because Playwright fills the heap, and collecting that would take time from the workers' cores.
const { benchBrowser } = await import('./browser.ts');
for (const path of sites) show(`${path}, in the app`, await benchBrowser(path));
