import type { Command } from 'commander';
import { emittersFromSite } from '../../field/emitter.ts';
import { peakGoverns, readingWarnings } from '../../field/probe.ts';
import { probeSite, type SiteReading } from '../../field/probe-site.ts';
import { modelWarnings } from '../../field/warnings.ts';
import { coordinatesText } from '../../geo/frame.ts';
import type { Site } from '../../site/site.ts';
import { formatNumber, formatPercent } from '../../units/format.ts';
import { readInput } from '../disk.ts';
import { headingOf } from '../heading.ts';
import { loadSite } from '../load-site.ts';
import { example, withSiteOptions, type SiteOptions } from '../options.ts';
import { print, printable, printWarnings, showProgress, table } from '../output.ts';

interface Options extends SiteOptions {
  points: string;
  body?: boolean;
}

/** Readings are printed as they are made, so that memory stays flat however many points there are. */
const POINTS_AT_ONCE = 500;

export function addProbe(program: Command): void {
  const command = program
    .command('probe')
    .summary('exposure at given points')
    .description(
      'Exposure at given points, in total and by transmitter. On an area its own reflection applies, and inside a structure its wall and roof losses.',
    )
    .argument('<site>', 'site file')
    .requiredOption('--points <csv>', 'table with the columns x, y and z; others are ignored')
    .option('--body', 'each point is where the feet are; give the mean over the 2 m above');
  withSiteOptions(command)
    .addHelpText('after', example('isofield probe site.json --points points.csv --body'))
    .action(run);
}

async function run(path: string, options: Options): Promise<void> {
  const { readPoints } = await import('../../formats/points.ts');
  const site = await loadSite(path, options);
  const points = await readPoints(await readInput(options.points), options.points);
  const emitters = emittersFromSite(site);
  const warnings = new Set([...site.warnings, ...modelWarnings(emitters)]);

  await print(
    options.json ? `{"values":"${options.body ? 'body' : 'point'}","points":[` : heading(site, options),
  );
  for (let start = 0; start < points.length; start += POINTS_AT_ONCE) {
    showProgress('points', start / points.length);
    const readings = probeSite(site, emitters, points.slice(start, start + POINTS_AT_ONCE), options);
    for (const warning of readingWarnings(readings)) warnings.add(warning);
    showProgress('points', 1);
    await print(
      options.json ? `${start > 0 ? ',' : ''}${JSON.stringify(readings).slice(1, -1)}` : describe(readings),
    );
  }
  if (options.json) await print(`],"warnings":${JSON.stringify([...warnings])}}\n`);
  else printWarnings([...warnings]);
}

function heading(site: Site, { body }: Options): string {
  const values = body ? 'mean over a standing person (2 m), feet at each point' : 'point values';
  return printable(`${headingOf(site)}, ${values}\n`);
}

function describe(readings: SiteReading[]): string {
  const hasParts = readings.some(({ surfaces }) => surfaces);
  const rows = readings.map((reading) => {
    const { x, y, z, publicPercent, occupationalPercent, governingPercent: governing, sources } = reading;
    const leading = sources.toSorted((a, b) => b.publicPercent - a.publicPercent).at(0);
    const notes = [
      reading.reflection === 1 ? '' : `reflection ${reading.reflection}`,
      reading.shieldedBy ? `inside ${reading.shieldedBy.join(', ')}` : '',
      reading.isBound ? 'upper bound' : '',
      peakGoverns(reading)
        ? `verdict: ${formatPercent(governing.public)}, ${formatPercent(governing.occupational)}`
        : '',
    ];
    return [
      ...[x, y, z].map((metres) => metres.toFixed(2)),
      ...(reading.coordinates ? [coordinatesText(reading.coordinates)] : []),
      formatNumber(reading.powerDensityWm2),
      ...(hasParts ? [reading.reflectedWm2 === undefined ? '' : formatNumber(reading.reflectedWm2)] : []),
      formatNumber(reading.fieldVm),
      formatPercent(publicPercent),
      formatPercent(occupationalPercent),
      leading?.antenna ?? '',
      notes.filter(Boolean).join('; '),
    ];
  });
  const head = [
    'x, m',
    'y, m',
    'z, m',
    ...(readings[0].coordinates ? ['Coordinates'] : []),
    'W/m²',
    ...(hasParts ? ['Of which reflected'] : []),
    'V/m',
    'Public',
    'Occupational',
    'Leading source',
    '',
  ];
  return printable(`\n${table([head, ...rows], 0)}\n`);
}
