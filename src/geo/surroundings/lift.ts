// Takes an import back out of a site, telling the user's corrections from what the import wrote.
import { distanceBetween } from '../../geometry/region.ts';
import type { StructureEntry } from '../../site/schema/layout.ts';
import type { ImportedBuilding } from '../../site/schema/position.ts';
import { siteFileSchema, type SiteFields, type SiteFile } from '../../site/schema/site-file.ts';
import { validate } from '../../site/validate.ts';
import { hasAssumedHeight, importedIdsOf } from '../imported.ts';
import type { Neighbour, Settings } from './neighbour.ts';
import { centreOf, floorAreaOf } from './shape.ts';

/** More than rounding to the centimetre can change. */
const MOVED_M = 0.05;
const RESIZED_SHARE = 0.002;
const RESIZED_M2 = 0.1;

export interface Lifted {
  /** The site with its own structures alone, as typed and in SI units. */
  file: SiteFile;
  own: SiteFields;
  settings: Settings;
  neighbours: Neighbour[];
}

export function lift(whole: SiteFile): Lifted {
  const { surroundings, ...fields } = validate(siteFileSchema, whole);
  const { buildings = [], ...settings } = surroundings ?? {};
  const { surroundings: _record, structures: entries = [], ...file } = whole;
  const imported = importedIdsOf({ surroundings });
  const isOwn = (_: unknown, index: number): boolean => !imported.has(fields.structures[index].id);
  const indexes = new Map(fields.structures.map(({ id }, index) => [id, index]));
  return {
    file: { ...file, structures: entries.filter(isOwn) },
    own: { ...fields, structures: fields.structures.filter(isOwn) },
    settings,
    neighbours: buildings.map((written) => {
      const { id, centre, areaM2, base: _base, top: _top, assumed: _assumed, setAside, ...facts } = written;
      const index = setAside ? undefined : indexes.get(id);
      if (index === undefined) return { id, centre, areaM2, facts, shape: setAside };
      const { outline, holes } = fields.structures[index];
      const shape = { outline, holes };
      const isRedrawn =
        distanceBetween(centreOf(shape), centre) > MOVED_M ||
        Math.abs(floorAreaOf(shape) - areaM2) > RESIZED_M2 + RESIZED_SHARE * areaM2;
      const corrections = correctionsOf(entries[index], fields.structures[index], written);
      return { id, centre, areaM2, facts, shape, isRedrawn, corrections };
    }),
  };
}

function correctionsOf(
  entry: StructureEntry,
  structure: SiteFields['structures'][number],
  written: ImportedBuilding,
): Partial<StructureEntry> {
  const {
    id: _id,
    outline: _outline,
    holes: _holes,
    assumed: _assumed,
    ...corrections
  }: Partial<StructureEntry> = entry;
  // Taking the mark off an assumed height confirms it.
  const isConfirmed = hasAssumedHeight(written) && !hasAssumedHeight(structure);
  if (structure.kind === 'building') delete corrections.kind;
  for (const key of ['base', 'top', 'storeys', 'sensitive'] as const) {
    if (structure[key] !== written[key] || (key === 'top' && isConfirmed))
      Object.assign(corrections, { [key]: structure[key] });
    else delete corrections[key];
  }
  return corrections;
}
