import { InputError } from '../../../base/errors.ts';
import type { SiteFile } from '../../../site/schema/site-file.ts';
import type { Antenna, Site } from '../../../site/site.ts';
import type { Control } from './schema.ts';

type Target = Pick<Control, 'antenna' | 'structure' | 'property'>;
export type Setting = string | number | boolean;

/** The antenna that a lesson names, or else the site's first. */
export function antennaOf({ antennas }: Site, id: string | undefined): Antenna {
  const antenna = antennas.find((each) => id === undefined || each.id === id);
  if (antenna?.transmitters.length) return antenna;
  throw new InputError(`the site has no antenna ${id === undefined ? '' : `"${id}" `}with a transmitter`);
}

function structureIndexOf({ structures }: Site, id: string | undefined): number {
  const index = structures.findIndex((each) => each.id === id);
  if (index >= 0) return index;
  throw new InputError(
    id === undefined ? '"material" needs a "structure"' : `the site has no structure "${id}"`,
  );
}

/** Gain, in dBi, and power, in watts, are those of the antenna's first transmitter. */
export function apply(
  draft: SiteFile,
  site: Site,
  { antenna, structure, property }: Target,
  value: Setting,
): void {
  if (property === 'surfaces') return void (draft.reflection = value ? 'surfaces' : 1);
  if (property === 'material')
    return void (draft.structures![structureIndexOf(site, structure)].material = String(value));
  if (property === 'model') return void (draft.model = String(value));
  const entry = draft.antennas[site.antennas.indexOf(antennaOf(site, antenna))];
  const [first] = entry.transmitters;
  const typed = (unit: string): string => (typeof value === 'number' ? `${value} ${unit}` : String(value));
  if (property === 'on') entry.enabled = value as boolean;
  else if (property === 'azimuth') entry.azimuthDeg = typed('deg');
  else if (property === 'downtilt') entry.downtiltDeg = typed('deg');
  else if (property === 'height') entry.position[2] = typed('m');
  else if (property === 'gain') first.pattern = { ...first.pattern, gain: typed('dBi') };
  else first.power = typed('W');
}

export function settingOf(site: Site, { antenna, structure, property }: Target): Setting {
  if (property === 'surfaces') return Boolean(site.surfaces);
  if (property === 'material')
    return site.structures[structureIndexOf(site, structure)].material ?? 'concrete';
  if (property === 'model') return site.model;
  const { enabled, azimuthDeg, downtiltDeg, position, transmitters } = antennaOf(site, antenna);
  const [{ pattern, powerW, inputW }] = transmitters;
  return {
    on: enabled,
    azimuth: azimuthDeg,
    downtilt: downtiltDeg.from,
    height: position[2],
    gain: pattern.gainDbi,
    power: powerW ?? inputW,
  }[property];
}
