import { dirname, resolve } from 'node:path';
import { withMeasures } from '../../analysis/controls/apply.ts';
import { mitigate } from '../../analysis/controls/mitigate.ts';
import type { Mitigation, Unresolved } from '../../analysis/controls/mitigation.ts';
import { additionsLine, outcomeLine } from '../../analysis/controls/wording.ts';
import { levelLine, placeLabel, STANDINGS } from '../../analysis/wording.ts';
import { serialiseSiteFile } from '../../site/parse.ts';
import { siteFromFile } from '../../site/resolve.ts';
import { allowRewrite, writeOutput } from '../disk.ts';
import { loadSiteFile, readSiteFile } from '../load-site.ts';
import type { SiteOptions } from '../options.ts';
import { oneLine, printResult } from '../output.ts';

interface Options extends SiteOptions {
  out: string;
}

/** Of the places that share their remedies, so many are listed. */
const MOST_LISTED = 8;

export async function mitigateSite(path: string, options: Options): Promise<void> {
  const { out, standard, model } = options;
  allowRewrite(path);
  const whole = await loadSiteFile(path, options);
  const site = siteFromFile(whole, path);
  const result = mitigate(site);
  // In another folder the paths of its pattern files would lead nowhere, so it takes the files with it.
  const file = resolve(dirname(path)) === resolve(dirname(out)) ? await readSiteFile(path) : whole;
  // The measures hold only for the standard and the model that they were found with.
  const judged = { ...file, ...(standard && { standard }), ...(model && { model }) };
  await writeOutput(out, serialiseSiteFile(withMeasures(judged, result)));

  const { barriers, signs, locks, withdrawn, standing, compliant, measures, unresolved, notes } = result;
  const summary = {
    barriers: barriers.length,
    signs: signs.length,
    locks: locks.length,
    withdrawn,
    standing,
    compliant,
    measures,
    unresolved,
    warnings: [...notes, ...site.warnings],
  };
  printResult(options, summary, () => describe(out, result).join('\n'));
}

const indented = (line: string): string => `  ${oneLine(line)}`;

const describe = (out: string, result: Mitigation): string[] => [
  oneLine(`Wrote ${out}. ${additionsLine(result)}`),
  result.standing === 'not-assessed'
    ? 'The site has no structure, area, point or route, so there is nothing to protect.'
    : `The site ${STANDINGS[result.standing]}${result.standing === 'complies-with-measures' ? ':' : '.'}`,
  ...(result.standing === 'does-not-comply' && result.measures.length > 0
    ? ['These measures mend the rest:']
    : []),
  ...result.measures.map(indented),
  ...result.unresolved.flatMap(describeUnresolved),
];

const describeUnresolved = ({ places, remedies }: Unresolved): string[] => [
  '',
  'A barrier is no answer for:',
  ...places
    .slice(0, MOST_LISTED)
    .map((each) => indented(`${placeLabel(each.place)}, at ${levelLine(each)}. ${each.reason}`)),
  ...(places.length > MOST_LISTED ? [`  and ${places.length - MOST_LISTED} more`] : []),
  remedies.length > 1
    ? 'Any one of these would do:'
    : remedies.length > 0
      ? 'This would do:'
      : 'No remedy was found.',
  ...remedies.map((remedy) => indented(`${remedy.text} ${outcomeLine(remedy)}`)),
];
