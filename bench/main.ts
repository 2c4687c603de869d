// usage: npm run bench [-- SITE...]
import { cpus } from 'node:os';
import { table } from '../src/cli/output.ts';
import { benchAnalysis } from './analysis.ts';
import { benchBrowser } from './browser.ts';
import { benchField } from './field.ts';

const sites = process.argv.length > 2 ? process.argv.slice(2) : ['scenes/rooftop.json'];

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const path of sites) {
  const { rows, zonesMs } = await benchField(path);
  rows.push(...(await benchAnalysis(path, zonesMs)), ...(await benchBrowser(path)));
  console.log(`\n${table([[path, 'Measured', 'Target'], ...rows], 3)}`);
}
