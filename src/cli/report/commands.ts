import type { Command } from 'commander';
import { InputError } from '../../base/errors.ts';
import { checkedDate, PAPERS } from '../../report/options.ts';
import { protectInput } from '../disk.ts';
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
      'a4 or letter (default: letter under FCC limits or with ft, else a4)',
      choiceFlag('--paper', PAPERS),
    )
    .option('--date <date>', 'date on the cover, as YYYY-MM-DD (default: today)', flag('--date', checkedDate))
    .option('--logo <file>', "a PNG or JPEG for the cover, in place of the site's")
    .option(
      '--photo <file>',
      "a PNG or JPEG to add, with the file's name as its caption (repeatable)",
      (path: string, paths: string[] = []) => [...paths, path],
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
      protectInput(path, 'the site file');
      checkTargets(options);
      await (await import('./report.ts')).report(path, options);
    });
}

function checkTargets({ out, csv, dxf }: Options): void {
  if (out !== undefined && /\.(csv|dxf|json|png)$/i.test(out)) {
    throw new InputError(`writes a PDF, which "${out}" is not. Maps take --csv, and drawings --dxf`, {
      at: '--out',
    });
  }
  if ((out ?? csv ?? dxf) === undefined)
    throw new InputError('say what to write: --out FILE.pdf, --csv FILE or --dxf FILE');
}
