// What the user should know about a site's imported buildings.
import { listed } from '../../formats/listed.ts';
import type { ImportedBuilding, Surroundings } from '../../site/schema/position.ts';
import { formatNumber } from '../../units/format.ts';
import { xyFromCoordinates, type Coordinates } from '../frame.ts';
import { groundZOf, hasAssumedHeight, importedIdsOf } from '../imported.ts';
import { antennasOver, drawnOver, likelyHostOf, type Own } from './host.ts';
import { labelOf } from './neighbour.ts';
import type { Shape } from './shape.ts';

/** Chosen: with less of it covered, a drawn building leaves out rooms of the one that it stands for. */
const WELL_COVERED_SHARE = 0.8;
/** Chosen: a floor's height. */
const TALLER_M = 3;

/** A `Site`, or a site file's fields in SI units. */
interface Placed extends Own {
  structures: readonly (Own['structures'][number] & { assumed?: string[] })[];
  origin?: Coordinates;
  surroundings?: Surroundings;
}

export interface Summary {
  /** Imported buildings and parts that are among the site's structures. */
  buildings: number;
  assumedHeights: number;
  /** What most of those are taken to be. */
  assumedHeightM?: number;
  /** Heights worked out from a count of floors, and those that the data marks as machine estimates. */
  heightsFromFloors: number;
  estimatedHeights: number;
  /** The id of the building that carries the antennas. */
  host?: string;
  /** The ids of those that one of the site's own buildings stands for, and of those that the user deleted. */
  setAside: string[];
  deleted: string[];
  attribution?: string;
}

interface Standing {
  record: ImportedBuilding;
  shape: Shape;
  structure?: Placed['structures'][number];
}

function split(site: Placed): { own: Own; standing: Standing[]; deleted: ImportedBuilding[] } {
  const imported = importedIdsOf(site);
  const structures = new Map(site.structures.map((structure) => [structure.id, structure]));
  const records = site.surroundings?.buildings ?? [];
  return {
    own: { ...site, structures: site.structures.filter(({ id }) => !imported.has(id)) },
    standing: records.flatMap((record) => {
      const structure = record.setAside ? undefined : structures.get(record.id);
      const shape = record.setAside ?? structure;
      return shape ? [{ record, shape, structure }] : [];
    }),
    deleted: records.filter(({ id, setAside }) => !setAside && !structures.has(id)),
  };
}

export function summaryOf(site: Placed): Summary {
  const { own, standing, deleted } = split(site);
  const countFrom = (source: ImportedBuilding['heightFrom']): number =>
    standing.filter(({ record, structure }) => record.heightFrom === source && structure?.top === record.top)
      .length;
  const carriers = standing.filter(({ shape }) => antennasOver(shape, own).length > 0);
  return {
    buildings: standing.filter(({ structure }) => structure).length,
    assumedHeights: standing.filter(({ structure }) => structure && hasAssumedHeight(structure)).length,
    assumedHeightM: site.surroundings?.assumedHeight ?? site.surroundings?.commonHeight,
    heightsFromFloors: countFrom('floors'),
    estimatedHeights: countFrom('estimate'),
    host: site.surroundings?.host ?? likelyHostOf(carriers, own)?.record.id,
    setAside: standing.filter(({ structure }) => !structure).map(({ record }) => record.id),
    deleted: deleted.map(({ id }) => id),
    attribution: site.surroundings?.attribution,
  };
}

/** Ways in which the import may leave people unexamined, or put them in the wrong place. Each names what it concerns. */
export function doubtsAboutSurroundings(site: Placed): { subject: string; message: string }[] {
  const { origin, surroundings } = site;
  if (!surroundings) return [];
  const { own, standing, deleted } = split(site);
  const doubts = standing.flatMap(({ record, structure }) => {
    const message = !structure && record.setAside && shortfallOf(record, record.setAside, own);
    return message ? [{ subject: record.id, message }] : [];
  });
  const add = (message: string): number => doubts.push({ subject: 'surroundings', message });
  const movedM =
    origin && surroundings.origin ? Math.hypot(...xyFromCoordinates(origin, surroundings.origin)) : 0;
  if (movedM > 0.1)
    add(
      `The origin has moved by ${formatNumber(movedM)} m since the buildings were placed: import them again.`,
    );
  if (deleted.length > 0)
    add(`Imported buildings that were deleted are not assessed: ${listed(deleted.map(labelOf), 5)}.`);
  return doubts;
}

function shortfallOf(record: ImportedBuilding, shape: Shape, own: Own): string | undefined {
  const { share, top } = drawnOver(shape, own);
  const start = `The site's own building stands for ${labelOf(record)}, but`;
  if (share < WELL_COVERED_SHARE)
    return `${start} covers only ${Math.round(100 * share)}% of it. The rest is not assessed: slide the import into line, or draw the whole building.`;
  return !hasAssumedHeight(record) && record.top > top + TALLER_M
    ? `${start} is ${formatNumber(record.top - top)} m lower than its highest point. Draw any higher part that people use.`
    : undefined;
}

/** What to look at straight after an import. */
export const warningsOfImport = (site: Placed): string[] => [
  ...notesOnAntennas(site),
  ...notesOnGround(site),
  ...doubtsAboutSurroundings(site).map(({ message }) => message),
];

/** Buildings stand at their own levels, but the open ground between them does not rise with them. */
function notesOnGround(site: Placed): string[] {
  const feet = (site.surroundings?.buildings ?? []).flatMap(({ groundLevel, base, minHeight = 0 }) =>
    groundLevel === undefined ? [] : base - minHeight,
  );
  const riseM = Math.max(...feet) - groundZOf(site);
  return riseM > TALLER_M
    ? [
        `The ground under these buildings rises up to ${formatNumber(riseM, 2)} m above the site's, but open ground is assessed as level. Draw higher ground as areas.`,
      ]
    : [];
}

/** How the antennas sit on the buildings. */
export function notesOnAntennas(site: Placed): string[] {
  const { own, standing } = split(site);
  return standing.flatMap(({ record, shape, structure }) => {
    const over = antennasOver(shape, own);
    if (!structure || over.length === 0) return [];
    const inside = over.filter(({ position: [, , z] }) => z > structure.base && z < structure.top);
    const [building, top] = [labelOf(record), `z = ${formatNumber(structure.top, 4)} m`];
    if (inside.length > 0) {
      const ids = listed(
        inside.map(({ id }) => id),
        5,
      );
      return `Antennas are inside ${building}, whose top is at ${top}: ${ids}. Slide the import into line, or correct that height.`;
    }
    return hasAssumedHeight(structure)
      ? `Antennas stand on ${building}, which has no height. Its roof is assumed to be at ${top}: correct it first.`
      : [];
  });
}
