import type { Command } from 'commander';
import { HEIGHT_MARKS, TILT_SIGNS } from '../../inventory/choices.ts';
import { FIELD_IDS } from '../../inventory/fields.ts';
import { dbiFromText, metresFromText } from '../../units/parse.ts';
import { choiceFlag, example, flag, withJson, withSiteOptions } from '../options.ts';

export function addFileCommands(program: Command): void {
  addPattern(program);
  addImport(program);
  addExport(program);
}

function addPattern(program: Command): void {
  withJson(program.command('pattern'))
    .summary('show what a pattern file holds')
    .description(
      "Show and check the patterns in a file: MSI/Planet, NSMA, Atoll, EDX, Radio Mobile, SPLAT!, Planet .pafx, NEC-2 output, a plain table, a simulator's 3D grid, or a zip of them.",
    )
    .argument('<file>', 'the pattern file; its format is recognised by content')
    .option(
      '--gain <gain>',
      'peak gain, for a format that holds none, such as "15 dBi"',
      flag('--gain', dbiFromText),
    )
    .option('--name <name>', 'show only the patterns with this name or model; * stands for any text')
    .option('--mirror', 'read the horizontal cut anticlockwise')
    .option('--vertical-file <file>', 'the vertical cut, where each cut has a file of its own')
    .option(
      '--vertical-positive <way>',
      "which way a plain table's vertical angles run: up or down",
      choiceFlag('--vertical-positive', ['up', 'down']),
    )
    .addHelpText('after', example('isofield pattern panel.msi', 'isofield pattern yagi.ant --gain "10 dBd"'))
    .action(async (file, options) => (await import('./pattern.ts')).showPatterns(file, options));
}

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function addImport(program: Command): void {
  withSiteOptions(program.command('import'))
    .summary('make a site file from a spreadsheet of antennas')
    .description('Make a site file from a CSV, TSV, XLSX or ODS inventory with one row for each transmitter.')
    .argument('<table>', 'the inventory')
    .requiredOption('--out <site>', 'the site file to write; an existing site keeps all but its antennas')
    .option(
      '--patterns <dir>',
      'a folder or zip of pattern files, or a site that holds them, in which models are looked up',
    )
    .option('--sheet <name>', 'the sheet of a workbook to read')
    .option(
      '--column <field=header>',
      'read a field from this column, by header or number; "none" for no column; several powers, counts, gains or tilts combine',
      repeated,
    )
    .option('--ignore <header>', 'leave out a column that has no bearing on exposure', repeated)
    .option('--unit <field=unit>', 'the unit of a column, such as power=dBm', repeated)
    .option('--set <field=value>', 'a value for the rows that lack it, such as "loss=1 dB"', repeated)
    .option('--power <power>', 'short for --set power=...')
    .option('--gain <gain>', 'short for --set gain=...')
    .option('--tilt-sign <sign>', TILT_SIGNS.join(' or '), choiceFlag('--tilt-sign', TILT_SIGNS))
    .option(
      '--height-to <part>',
      `what heights are measured to: ${HEIGHT_MARKS.join(', ')}`,
      choiceFlag('--height-to', HEIGHT_MARKS),
    )
    .option(
      '--height-from <height>',
      "what heights are measured from, such as the roof's height",
      flag('--height-from', metresFromText),
    )
    .option('--name <name>', "the site's name")
    .option('--max-pattern-loss <loss>', 'cap on a pattern\'s loss in the site, such as "15 dB"')
    .addHelpText(
      'after',
      `\nFields:\n${FIELD_IDS.join(', ')
        .replace(/(.{1,76})(?: |$)/g, '  $1\n')
        .trimEnd()}`,
    )
    .addHelpText(
      'after',
      example(
        'isofield import antennas.xlsx --patterns vendor/ --out site.json',
        'isofield import register.csv --gain "17 dBi" --set x=0 --set y=0 --out site.json',
      ),
    )
    .action(async (table, options) => (await import('./import.ts')).importInventory(table, options));
}

function addExport(program: Command): void {
  withJson(program.command('export'))
    .summary("write a site's antennas as a spreadsheet")
    .description(
      "Write a site's inventory as CSV, one row for each transmitter, which `import` reads back the same.",
    )
    .argument('<site>', 'the site file')
    .requiredOption('--out <csv>', 'the inventory to write')
    .addHelpText(
      'after',
      example(
        'isofield export site.json --out antennas.csv',
        'isofield import antennas.csv --patterns site.json --out new.json',
      ),
    )
    .action(async (site, options) => (await import('./export.ts')).exportInventory(site, options));
}
