// Putting measures and remedies into a site, or into its file.
import type { Vec3 } from '../../geometry/vectors.ts';
import { antennaSchema } from '../../site/schema/antenna.ts';
import type { SiteFile } from '../../site/schema/site-file.ts';
import type { Antenna, Site } from '../../site/site.ts';
import { wattsFromText } from '../../units/parse.ts';
import { roundedDown } from '../power-wording.ts';
import type { Measures, RemedyChange } from './mitigation.ts';

type Controlled = Pick<SiteFile, 'barriers' | 'entrances' | 'signs'>;

const idOf = ({ id }: { id: string | number }): string => String(id).trim();

/** A site, or a site file, with the measures in it as proposals. Lists that do not change are left as they are. */
export function withMeasures<S extends Controlled>(
  site: S,
  { barriers, signs, locks, withdrawn }: Measures,
): S {
  const merged = <Item extends { id: string | number }>(
    had: Item[] = [],
    gone: string[],
    added: Item[],
  ): Item[] => [...had.filter((item) => !gone.includes(idOf(item))), ...added];
  return {
    ...site,
    ...(barriers.length + withdrawn.barriers.length > 0 && {
      barriers: merged(site.barriers, withdrawn.barriers, barriers),
    }),
    ...(locks.length > 0 && {
      entrances: site.entrances?.map((each) =>
        locks.includes(idOf(each)) ? { ...each, lockProposed: true } : each,
      ),
    }),
    ...(signs.length + withdrawn.signs.length > 0 && { signs: merged(site.signs, withdrawn.signs, signs) }),
  };
}

type Pose = Pick<Antenna, 'position' | 'azimuthDeg' | 'downtiltDeg'>;
export type Move = Exclude<RemedyChange, { kind: 'power' }>;

const sum = (a: number, b: number): number => Number((a + b).toFixed(6));

export function movedPose(
  { position: [x, y, z], azimuthDeg, downtiltDeg }: Pose,
  { kind, by }: Move,
): Partial<Pose> {
  if (kind === 'height') return { position: [x, y, sum(z, by)] as Vec3 };
  if (kind === 'azimuth') return { azimuthDeg: sum(((azimuthDeg % 360) + by + 720) % 360, 0) };
  return { downtiltDeg: { from: sum(downtiltDeg.from, by), to: sum(downtiltDeg.to, by) } };
}

export const withMove = (site: Site, move: Move): Site => ({
  ...site,
  antennas: site.antennas.map((each) =>
    move.antennas.includes(each.id) ? { ...each, ...movedPose(each, move) } : each,
  ),
});

/** The site file with a remedy carried out. Powers are rounded down, in whichever quantity each was given. */
export function withRemedy(file: SiteFile, remedy: RemedyChange): SiteFile {
  const antennas = file.antennas.map((entry) => {
    if (remedy.kind !== 'power') {
      if (!remedy.antennas.includes(idOf(entry))) return entry;
      const { position, azimuthDeg = 0, downtiltDeg } = antennaSchema.parse({ ...entry, transmitters: [] });
      const moved = movedPose({ position, azimuthDeg, downtiltDeg }, remedy);
      if (moved.position) return { ...entry, position: entry.position.with(2, moved.position[2]) as Vec3 };
      if (!moved.downtiltDeg) return { ...entry, azimuthDeg: moved.azimuthDeg };
      const { from, to } = moved.downtiltDeg;
      return { ...entry, downtiltDeg: from === to ? from : `${from} to ${to}` };
    }
    const changes = remedy.changes.filter(({ antenna }) => antenna === idOf(entry));
    if (changes.length === 0) return entry;
    const transmitters = entry.transmitters.map((each, n) => {
      const change = changes.find(({ transmitter }) => transmitter === n);
      const key = (['power', 'erp', 'eirp'] as const).find((name) => each[name] !== undefined);
      if (!change || !key || change.fromW === 0) return each;
      return {
        ...each,
        [key]: `${roundedDown((wattsFromText(each[key] ?? 0) * change.toW) / change.fromW)} W`,
      };
    });
    return { ...entry, transmitters };
  });
  return { ...file, antennas };
}
