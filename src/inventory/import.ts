import { isInputError } from '../base/errors.ts';
import type { Table } from '../formats/table.ts';
import type { Coordinates } from '../geo/frame.ts';
import { siteFromFile } from '../site/resolve.ts';
import type { AntennaEntry } from '../site/schema/antenna.ts';
import { positionFields } from '../site/schema/position.ts';
import { MOST_ANTENNAS, SITE_VERSION, type EmbeddedFiles, type SiteFile } from '../site/schema/site-file.ts';
import { NONE } from './cells.ts';
import type { HeightMark, ImportChoices, Problem } from './choices.ts';
import { columnsOf, type Column } from './columns.ts';
import { entriesOf } from './entries.ts';
import type { Entry } from './entry.ts';
import { Findings } from './findings.ts';
import { grouped, type ReadRow } from './group.ts';
import { heightMarkOf } from './height.ts';
import type { PatternLibrary } from './library.ts';
import { planOf } from './position.ts';
import { filledCells } from './refine.ts';
import { antennaAt } from './row-antenna.ts';
import { transmitterAt } from './row-transmitter.ts';
import { tiltRuleOf, tiltsAt, type TiltRule } from './tilt.ts';

/** What a site starts with when an import makes it. A site that receives an import keeps its own. */
export const NEW_SITE = { reflection: 'surfaces' } as const;

const MOST_FAULTS = 10;

/** What an import would give. With problems, the antennas are fit only for a preview. */
export interface ImportPlan {
  columns: Column[];
  tiltSign: TiltRule['sign'];
  heightTo: HeightMark;
  antennas: AntennaEntry[];
  files: EmbeddedFiles;
  /** Where the table has latitudes and longitudes. */
  origin?: Coordinates;
  problems: Problem[];
  /** What was assumed, matched or left out. */
  notes: string[];
}

export function planImport(table: Table, library: PatternLibrary, choices: ImportChoices = {}): ImportPlan {
  const findings = new Findings();
  const layout = columnsOf(table, choices);
  const { columns } = layout;
  for (const problem of layout.problems) findings.problem(problem);
  noteSheets(table, findings);
  for (const { remark } of columns) if (remark) findings.note(remark);
  if (layout.parts.length > 0)
    findings.note(`a row holds several transmitters side by side: ${layout.parts.join(', ')}`);
  const entries = entriesOf(table, layout, choices, findings);
  const plan = entries.length > 0 ? readEntries(entries, library) : undefined;
  if (!plan) findings.problem({ cause: 'value', message: 'no row holds a transmitter' });

  const unused = columns
    .filter(
      (column) =>
        !column.field && !column.unitFor && (column.header !== '' || filledCells(table, column).length > 0),
    )
    .map(({ header, index }) => (header === '' ? `${index + 1} (no header)` : `"${header}"`));
  if (unused.length > 0)
    findings.note(`not used: the ${unused.length > 1 ? 'columns' : 'column'} ${unused.join(', ')}`);
  for (const fault of library.faults.slice(0, MOST_FAULTS)) findings.note(`not read: ${fault}`);
  if (library.faults.length > MOST_FAULTS)
    findings.note(`${library.faults.length - MOST_FAULTS} more pattern files could not be read`);
  const extent = { count: new Set(entries.map(({ row }) => row)).size, turned: table.turned };
  return {
    ...(plan ?? { tiltSign: 'positive-down', heightTo: 'centre', antennas: [], files: {} }),
    columns,
    problems: findings.problems(extent),
    notes: findings.notes(extent),
  };
}

function noteSheets({ sheets }: Table, findings: Findings): void {
  if (!sheets) return;
  const named = (names: string[]): string =>
    names.map((name) => `"${name}"${sheets.hidden.includes(name) ? ' (hidden)' : ''}`).join(', ');
  findings.note(`sheet ${named([sheets.read])} was read, and not ${named(sheets.others)}`);
  if (sheets.alike.length > 0)
    findings.note(
      `the antennas on ${named(sheets.alike)} are left out: if they transmit on this site too, put them all on one sheet`,
    );
}

function readEntries(
  entries: Entry[],
  library: PatternLibrary,
): Pick<ImportPlan, 'tiltSign' | 'heightTo' | 'antennas' | 'files' | 'origin'> {
  const { sheet } = entries[0];
  const { findings } = sheet;
  const tiltRule = tiltRuleOf(entries, sheet);
  const heightTo = heightMarkOf(sheet);
  const { places, origin, isOneMast } = planOf(entries, sheet);
  const files: EmbeddedFiles = {};
  const rows = entries.map((entry, i): ReadRow => {
    const tilts = tiltsAt(entry, tiltRule);
    const isIdle = entry.has('frequency') && entry.text('frequency')?.toLowerCase() === NONE;
    const read = isIdle ? undefined : transmitterAt(entry, { library, tilts });
    Object.assign(files, read?.found.files);
    const antenna = antennaAt(entry, {
      place: places[i],
      isOneMast,
      heightTo,
      tilt: tilts.mechanical,
      directional: read?.found.directional ?? false,
    });
    return { row: entry.row, antenna, transmitter: read?.transmitter };
  });
  // Through JSON, so that what a row leaves out is absent rather than undefined.
  const antennas: AntennaEntry[] = JSON.parse(JSON.stringify(grouped(rows, findings)));
  if (antennas.length > MOST_ANTENNAS)
    findings.problem({
      cause: 'value',
      message: `the table has ${antennas.length} antennas, and a site holds at most ${MOST_ANTENNAS}`,
    });

  return { tiltSign: tiltRule.sign, heightTo, antennas, files, origin };
}

/** The plan's antennas in a site that keeps all else of `base`, checked as any site is. A fault joins the plan's problems. */
export function checkedSite(
  plan: ImportPlan,
  base: Omit<SiteFile, 'version' | 'antennas'>,
): { site?: SiteFile; problems: Problem[]; warnings: string[] } {
  if (plan.problems.length > 0) return { problems: plan.problems, warnings: [] };
  const files = { ...base.files, ...plan.files };
  const site: SiteFile = {
    version: SITE_VERSION,
    ...base,
    ...(plan.origin && !base.origin && { origin: plan.origin }),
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

export const originOf = ({ origin }: SiteFile): Coordinates | undefined =>
  positionFields.origin.parse(origin);

export const countTransmitters = (antennas: AntennaEntry[]): number =>
  antennas.reduce((sum, { transmitters }) => sum + transmitters.length, 0);
