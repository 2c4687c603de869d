import type { Command } from 'commander';
import { example, withSiteOptions } from '../options.ts';

export function addMitigate(program: Command): void {
  const command = program
    .command('mitigate')
    .summary('propose the barriers, locks and signs that a site needs')
    .description(
      'Add the barriers, locks and signs that make a site comply, as proposals. Where a barrier is no answer, give the least change of power, tilt, azimuth or height that would do.',
    )
    .argument('<site>', 'site file')
    .requiredOption('--out <site>', 'the site file to write, which may be the same one');
  withSiteOptions(command)
    .addHelpText('after', example('isofield mitigate site.json --out planned.json'))
    .action(async (site, options) => (await import('./mitigate.ts')).mitigateSite(site, options));
}
