import type { Command } from 'commander';
import { dbiFromText } from '../../units/parse.ts';
import { choiceFlag, example, flag, withJson } from '../options.ts';

export function addFileCommands(program: Command): void {
  addPattern(program);
}

function addPattern(program: Command): void {
  withJson(program.command('pattern'))
    .summary('show what a pattern file holds')
    .description(
      'Show and check the patterns in a file: MSI/Planet, NSMA, Atoll, EDX, Radio Mobile, SPLAT!, NEC-2 output, a plain table, or a zip of them.',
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
