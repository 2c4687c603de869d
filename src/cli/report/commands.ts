import { resolve } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../../base/errors.ts';
import { PAPERS } from '../../report/options.ts';
import { choiceFlag, example, flag, withSiteOptions } from '../options.ts';
import type { Options } from './report.ts';

export function addReportCommands(program: Command): void {
  const command = program
    .command('report')
    .summary('a PDF report, maps as CSV, or a DXF drawing')
    .description(
      'Assesses the site and writes any of: a PDF report, its maps as CSV, its contours and barriers as DXF.',
    )
    .argument('<site>', 'site file')
    .option('--out <file>', 'write the report as PDF')
    .option('--csv <file>', "write each area's map as CSV")
    .option('--dxf <file>', 'write contours, barriers and signs as DXF')
    .option('--units <unit>', 'unit of length: m, ft', choiceFlag('--units', ['m', 'ft']), 'm')
    .option(
      '--paper <size>',
      'a4 or letter (default: a4 with m, letter with ft)',
      choiceFlag('--paper', PAPERS),
    )
    .option(
      '--date <date>',
      'date on the cover, as YYYY-MM-DD (default: today)',
      flag('--date', checkedDate),
    );
  withSiteOptions(command)
    .addHelpText(
      'after',
      example(
        'isofield report scenes/rooftop.json --out rooftop.pdf',
        'isofield report scenes/rooftop.json --units ft --dxf rooftop.dxf',
      ),
    )
    .action(async (path: string, options: Options) => {
      checkTargets(path, options);
      await (await import('./report.ts')).report(path, options);
    });
}

function checkedDate(text: string): string {
  const date = new Date(`${text}T00:00:00Z`);
  if (/^\d{4}-\d\d-\d\d$/.test(text) && date.toJSON()?.startsWith(text)) return text;
  throw new InputError(`"${text}" must be a date such as 2025-03-31`);
}

function checkTargets(site: string, options: Options): void {
  const taken = new Map([[resolve(site), 'the site file']]);
  for (const name of ['out', 'csv', 'dxf'] as const) {
    const path = options[name];
    if (path === undefined) continue;
    const other = taken.get(resolve(path));
    if (other) throw new InputError(`"${path}" would overwrite ${other}`, { at: `--${name}` });
    if (name === 'out' && /\.(csv|dxf|json|png)$/i.test(path)) {
      throw new InputError(`writes a PDF, which "${path}" is not. Maps take --csv, and drawings --dxf`, {
        at: '--out',
      });
    }
    taken.set(resolve(path), `the file of --${name}`);
  }
  if (taken.size === 1) throw new InputError('say what to write: --out FILE.pdf, --csv FILE or --dxf FILE');
}
