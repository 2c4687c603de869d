import type { Command } from 'commander';
import { InputError } from '../../base/errors.ts';
import type { Range } from '../../geometry/vectors.ts';
import { PLACE_KINDS } from '../../places/kinds.ts';
import { TIERS } from '../../rules/standard.ts';
import { degreesFromText, metresFromText } from '../../units/parse.ts';
import { choiceFlag, countFlag, example, flag, withSiteOptions } from '../options.ts';

export function addAnalysisCommands(program: Command): void {
  addAssess(program);
  addHeadroom(program);
  addWorkplan(program);
  addPlace(program);
}

function addAssess(program: Command): void {
  const command = program
    .command('assess')
    .summary('whether sites comply, and who is responsible')
    .description(
      'Find the highest level everywhere that people can be, and judge it by who can be there. With several sites, print a line as each ends.',
    )
    .argument('<site...>', 'site files')
    .option('--check', 'exit with status 1 unless every site complies')
    .option('--brief', 'print one line even for one site')
    .option(
      '--workers <n>',
      'threads to use (default: one, or one a core for a large site)',
      countFlag('--workers', 64),
    );
  withSiteOptions(command)
    .addHelpText('after', example('isofield assess site.json', 'isofield assess sites/*.json --check --json'))
    .action(async (sites, options) => (await import('./assess.ts')).assessSites(sites, options));
}

function addHeadroom(program: Command): void {
  const command = program
    .command('headroom')
    .summary('the most power that an antenna may have')
    .description("The most that an antenna's power can be multiplied by, with every place within its limits.")
    .argument('<site>', 'site file')
    .requiredOption('--antenna <id>', 'the antenna to turn up or down');
  withSiteOptions(command)
    .addHelpText('after', example('isofield headroom site.json --antenna A1'))
    .action(async (site, options) => (await import('./headroom.ts')).showHeadroom(site, options));
}

function addWorkplan(program: Command): void {
  const command = program
    .command('workplan')
    .summary('what to turn down for work in a place')
    .description('The least loss of power that brings a place within a limit, as a list for each operator.')
    .argument('<site>', 'site file')
    .requiredOption(
      '--area <id>',
      'where the work is: an area, route, point, barrier or structure, or "ground"',
    )
    .option(
      '--kind <kind>',
      'which place, where several have that id, such as roof or inside',
      choiceFlag('--kind', PLACE_KINDS),
    )
    .option(
      '--access <tier>',
      "the limit to meet, public or occupational (default: the place's own)",
      choiceFlag('--access', TIERS),
    );
  withSiteOptions(command)
    .addHelpText('after', example('isofield workplan site.json --area roof --access public'))
    .action(async (site, options) => (await import('./workplan.ts')).showWorkplan(site, options));
}

/** One value, or two in the order typed: an azimuth range may run through north. A unit at the end holds for both. */
function rangeFlag(name: string, parse: (text: string) => number): (text: string) => Range {
  return flag(name, (text) => {
    const ends = text.trim().split(/\s*(?:to|\.\.|–|(?<!to\s*|\.\.\s*)(?<=[\w°'"]\s*)-)\s*/i);
    if (ends.length > 2) throw new InputError(`"${text}" must be one value or a range, such as 2-4`);
    const [first, last = first] = ends;
    const unit = /\d$/.test(first) ? /[^\d.,]*$/.exec(last)?.[0] : '';
    return { from: parse(`${first}${unit}`), to: parse(last) };
  });
}

function addPlace(program: Command): void {
  const command = program
    .command('place')
    .summary('where an antenna has the most headroom')
    .description(
      'Search an area for the mounts on which an antenna has the most headroom. Height, azimuth and downtilt stay as they are unless given.',
    )
    .argument('<site>', 'site file')
    .requiredOption('--antenna <id>', 'the antenna to move')
    .requiredOption('--area <id>', 'where it may go: an area, or the roof of a structure')
    .option(
      '--height <range>',
      'of its centre above the area, such as 2-4',
      rangeFlag('--height', metresFromText),
    )
    .option(
      '--azimuth <range>',
      'clockwise, such as 90-150, 330-30 or 0-360',
      rangeFlag('--azimuth', degreesFromText),
    )
    .option('--downtilt <range>', 'mechanical, such as 0-6', rangeFlag('--downtilt', degreesFromText))
    .option('--count <n>', 'how many candidates to give (default: 5)', countFlag('--count', 50));
  withSiteOptions(command)
    .addHelpText(
      'after',
      example('isofield place site.json --antenna new --area roof --height 2-4 --azimuth 90-150'),
    )
    .action(async (site, options) => (await import('./place.ts')).showPlacement(site, options));
}
