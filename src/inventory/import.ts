import { isInputError } from '../base/errors.ts';
import type { Table } from '../formats/table.ts';
import { siteFromFile } from '../site/resolve.ts';
import type { AntennaEntry } from '../site/schema/antenna.ts';
import { MOST_ANTENNAS, SITE_VERSION, type EmbeddedFiles, type SiteFile } from '../site/schema/site-file.ts';
import type { HeightMark, ImportChoices, Problem } from './choices.ts';
import { columnsOf, type Column } from './columns.ts';
import { entriesOf, type Entry } from './entries.ts';
import { Findings } from './findings.ts';
import { grouped, type ReadRow } from './group.ts';
import type { PatternLibrary } from './library.ts';
import { placingOf } from './position.ts';
import { antennaAt } from './row-antenna.ts';
import { NONE } from './row-pattern.ts';
import { transmitterAt } from './row-transmitter.ts';
import { tiltRuleOf, type TiltRule } from './tilt.ts';

const MOST_FAULTS = 10;

/** What an import would give. With problems, the antennas are fit only for a preview. */
export interface ImportPlan {
  columns: Column[];
  tiltSign: TiltRule['sign'];
  heightTo: HeightMark;
  antennas: AntennaEntry[];
  files: EmbeddedFiles;
  problems: Problem[];
  /** What was assumed, matched or left out. */
  notes: string[];
}

export function planImport(table: Table, library: PatternLibrary, choices: ImportChoices = {}): ImportPlan {
  const findings = new Findings();
  const { columns, problems } = columnsOf(table, choices);
  for (const problem of problems) findings.problem(problem);
  const entries = entriesOf(table, columns, choices, findings);
  const plan = entries.length > 0 ? readEntries(entries, library) : undefined;
  if (!plan) findings.problem({ cause: 'value', message: 'no row holds a transmitter' });

  const ignored = columns
    .filter(({ field, header }) => !field && header !== '')
    .map(({ header }) => `"${header}"`);
  if (ignored.length > 0)
    findings.note(`not used: the ${ignored.length > 1 ? 'columns' : 'column'} ${ignored.join(', ')}`);
  if (table.sheets)
    findings.note(`sheet "${table.sheets.read}" was read, and not "${table.sheets.others.join('", "')}"`);
  for (const fault of library.faults.slice(0, MOST_FAULTS)) findings.note(`not read: ${fault}`);
  if (library.faults.length > MOST_FAULTS)
    findings.note(`${library.faults.length - MOST_FAULTS} more pattern files could not be read`);
  return {
    ...(plan ?? { tiltSign: 'positive-down', heightTo: 'centre', antennas: [], files: {} }),
    columns,
    problems: findings.problems(entries.length),
    notes: findings.notes(entries.length),
  };
}

function readEntries(
  entries: Entry[],
  library: PatternLibrary,
): Pick<ImportPlan, 'tiltSign' | 'heightTo' | 'antennas' | 'files'> {
  const { sheet } = entries[0];
  const { findings } = sheet;
  const tiltRule = tiltRuleOf(entries, sheet);
  const placing = placingOf(entries, sheet);
  const files: EmbeddedFiles = {};
  const rows = entries.map((entry): ReadRow => {
    const isIdle = entry.has('frequency') && entry.text('frequency')?.toLowerCase() === NONE;
    const read = isIdle ? undefined : transmitterAt(entry, { library, tiltRule });
    Object.assign(files, read?.found.files);
    const antenna = antennaAt(entry, read?.found.directional ?? false, placing, tiltRule);
    return { row: entry.row, antenna, transmitter: read?.transmitter };
  });
  // Through JSON, so that what a row leaves out is absent rather than undefined.
  const antennas: AntennaEntry[] = JSON.parse(JSON.stringify(grouped(rows, findings)));
  if (antennas.length > MOST_ANTENNAS)
    findings.problem({
      cause: 'value',
      message: `the table has ${antennas.length} antennas, and a site holds at most ${MOST_ANTENNAS}`,
    });

  return { tiltSign: tiltRule.sign, heightTo: placing.heightTo, antennas, files };
}

/** The plan's antennas as a site, checked as any site is. A fault joins the plan's problems. */
export function checkedSite(
  plan: ImportPlan,
  base: Omit<SiteFile, 'version' | 'antennas'>,
): { site?: SiteFile; problems: Problem[]; warnings: string[] } {
  if (plan.problems.length > 0) return { problems: plan.problems, warnings: [] };
  const files = { ...base.files, ...plan.files };
  const site: SiteFile = {
    version: SITE_VERSION,
    ...base,
    antennas: plan.antennas,
    ...(Object.keys(files).length > 0 && { files }),
  };
  try {
    return { site, problems: [], warnings: siteFromFile(site).warnings };
  } catch (error) {
    if (!isInputError(error)) throw error;
    return { problems: [{ cause: 'value', message: error.message }], warnings: [] };
  }
}

export const countTransmitters = (antennas: AntennaEntry[]): number =>
  antennas.reduce((sum, { transmitters }) => sum + transmitters.length, 0);
