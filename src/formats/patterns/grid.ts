// Makes two cuts from gains over a sphere. The models read G(az, el) = peak − H(az) − V(el), in dB, so the cuts must
// satisfy H(az) + V(el) ≤ loss(az, el) in every direction of the grid.
import { radFromDeg, signedDeg } from '../../geometry/vectors.ts';
import { formatNumber } from '../../units/format.ts';
import { ratioFromDb } from '../../units/physics.ts';
import { leastOf, mostOf, strongestOf, wrapped } from './cuts.ts';
import type { Draft, Sample } from './draft.ts';

export interface Direction {
  /** Clockwise from +x, the boresight. */
  azimuthDeg: number;
  downDeg: number;
  /** Below the grid's peak. */
  lossDb: number;
}

type Cuts = Pick<Draft, 'horizontal' | 'vertical' | 'warnings'>;
/** Loss in dB by angle. */
type Losses = Map<number, number>;

/** Simulators print gains to two places. A raised angle stays this far below the peak, so as not to pass for it. */
const ROUNDING_DB = 0.01;
/** Chosen: a direction this far down is a null, and needs no cover. */
const NULL_DB = 80;
/** Chosen: the depths at which the horizontal cut may be levelled off. */
const CAPS_DB = [Infinity, 40, 30, 25, 20, 16, 13, 10, 8, 6];
/** Chosen: a shallower cap must save 2% of the radiated power, so that rounding does not pick it. */
const WORTHWHILE = 0.98;

export const MAY_MISS_BEAM =
  'its gain is the highest in the cuts that it holds. If they miss the main beam, the gain is too low: give the true peak gain, or export the whole sphere.';

/** θ counts from +z and may run past a pole; φ runs anticlockwise from +x. */
export function directionAt(thetaDeg: number, phiDeg: number, lossDb: number): Direction {
  const theta = signedDeg(thetaDeg);
  const beyondPole = theta < 0 && theta !== -180;
  return {
    azimuthDeg: wrapped(beyondPole ? 180 - phiDeg : -phiDeg),
    downDeg: wrapped(Math.abs(theta)) - 90,
    lossDb,
  };
}

function strongestBy(directions: Direction[], key: 'azimuthDeg' | 'downDeg'): Losses {
  const losses: Losses = new Map();
  for (const each of directions)
    losses.set(each[key], Math.min(losses.get(each[key]) ?? Infinity, each.lossDb));
  return losses;
}

function normalised(losses: Losses): Losses {
  const peakDb = leastOf([...losses.values()]);
  return new Map([...losses].map(([deg, db]) => [deg, db - peakDb]));
}

/** Where the directions are one ring of azimuths and one or two vertical planes, that ring and those planes. */
function crossIn(directions: Direction[]): [Direction[], Direction[]] | undefined {
  const azimuthsAt = new Map<number, Set<number>>();
  for (const { downDeg, azimuthDeg } of directions)
    azimuthsAt.set(downDeg, (azimuthsAt.get(downDeg) ?? new Set<number>()).add(azimuthDeg));
  const rings = [...azimuthsAt].filter(([, azimuths]) => azimuths.size > 4);
  if (rings.length !== 1 || azimuthsAt.size === 1) return undefined;
  const ringDeg = rings[0][0];
  const planes = new Set(
    directions.filter(({ downDeg }) => downDeg !== ringDeg).map(({ azimuthDeg }) => azimuthDeg),
  );
  return [
    directions.filter(({ downDeg }) => downDeg === ringDeg),
    directions.filter(({ azimuthDeg }) => planes.has(azimuthDeg)),
  ];
}

/** Straight up and straight down belong to every azimuth, though a grid may list them for some only. */
function withPolesAllRound(directions: Direction[]): Direction[] {
  const poles = [...strongestBy(directions, 'downDeg')].filter(([deg]) => Math.abs(deg) === 90);
  const azimuths = [...strongestBy(directions, 'azimuthDeg').keys()];
  const unlisted = poles.flatMap(([downDeg, lossDb]) => {
    const listed = strongestBy(
      directions.filter((each) => each.downDeg === downDeg),
      'azimuthDeg',
    );
    return azimuths.filter((deg) => !listed.has(deg)).map((azimuthDeg) => ({ azimuthDeg, downDeg, lossDb }));
  });
  return directions.concat(unlisted);
}

/** V(el) = min over az of [loss(az, el) − H(az)]: the lowest vertical cut that covers the grid beside this H. */
function covering(directions: Direction[], across: Losses, down: Losses): Losses {
  const covered = new Map(down);
  for (const { azimuthDeg, downDeg, lossDb } of directions) {
    const spareDb = Math.max(0, lossDb - (across.get(azimuthDeg) ?? 0));
    if (lossDb < NULL_DB) covered.set(downDeg, Math.min(covered.get(downDeg) ?? 0, spareDb + ROUNDING_DB));
  }
  return covered;
}

/** In proportion to the power that two cuts radiate: Σ H · Σ V cos(el). */
const powerOf = (across: Losses, down: Losses): number =>
  [...across.values()].reduce((sum, db) => sum + ratioFromDb(-db), 0) *
  [...down].reduce((sum, [deg, db]) => sum + ratioFromDb(-db) * Math.cos(radFromDeg(deg)), 0);

/**
 * Each cut starts as the strongest value over the other angle. Their product can still fall short off both planes, so
 * the vertical cut is raised until it covers the grid. A deep horizontal cut would force it up to the peak for the sake
 * of a faint back lobe, so the horizontal cut is levelled off at the depth where the two radiate least.
 */
export function cutsFromGrid(given: Direction[]): Cuts {
  const cross = crossIn(given);
  const directions = cross ? given : withPolesAllRound(given);
  const strongestAcross = normalised(strongestBy(cross?.[0] ?? directions, 'azimuthDeg'));
  const strongestDown = normalised(strongestBy(cross?.[1] ?? directions, 'downDeg'));
  const [hasAcross, hasDown] = [strongestAcross.size > 2, strongestDown.size > 1];
  const warnings = cross || !hasAcross || !hasDown ? [MAY_MISS_BEAM] : [];
  if (!hasAcross || !hasDown)
    return {
      horizontal: hasAcross ? [...strongestAcross] : [],
      vertical: hasDown ? [...strongestDown] : [],
      warnings,
    };

  const { across, down } = CAPS_DB.map((capDb) => {
    const capped: Losses = new Map([...strongestAcross].map(([deg, db]) => [deg, Math.min(db, capDb)]));
    const covered = covering(directions, capped, strongestDown);
    return { across: capped, down: covered, power: powerOf(capped, covered) };
  }).reduce((best, each) => (each.power < WORTHWHILE * best.power ? each : best));
  const raisedDb = (cut: Losses, from: Losses): number =>
    mostOf([...from].map(([deg, db]) => db - (cut.get(deg) ?? db)));
  const mostRaisedDb = Math.max(raisedDb(down, strongestDown), raisedDb(across, strongestAcross));
  if (mostRaisedDb > 1) {
    warnings.push(
      `two cuts cannot hold its whole shape, so they are raised by up to ${formatNumber(mostRaisedDb, 2)} dB off the main beam to cover every direction.`,
    );
  }
  return { horizontal: [...across], vertical: [...down], warnings };
}

/** The null that real ground puts on the horizon forms far away; people near the antenna are not in it. */
export function downToGround<T extends Cuts>(cuts: T): T {
  const [peakDeg = 90] = cuts.vertical.find(([, db]) => db === 0) ?? [];
  const above = cuts.vertical.filter(([deg]) => deg <= peakDeg);
  const below = Array.from({ length: Math.floor(90 - peakDeg) }, (_, i): Sample => [90 - i, ROUNDING_DB]);
  const warning =
    'it was computed over ground, so its gains already hold that reflection, and the full gain is kept at every angle below its main lobe.';
  return { ...cuts, vertical: [...above, ...below], warnings: [...cuts.warnings, warning] };
}

/** A beam along z may be mounted to face the horizon, rolled any way. It then counts there too, at every azimuth. */
export function withBeamAtHorizon(cuts: Cuts, directions: Direction[], poleDeg: number): Cuts {
  const offAxis = [...strongestBy(directions, 'downDeg')]
    .map(([deg, db]): Sample => [Math.abs(deg - poleDeg), db])
    .sort((a, b) => b[0] - a[0]);
  // A direction at some elevation is at least that far off the axis, so the strongest level from there outwards holds.
  let strongestDb = Infinity;
  const turned = offAxis
    .map(([deg, db]): Sample => [deg, (strongestDb = Math.min(strongestDb, db)) + ROUNDING_DB])
    .filter(([deg]) => deg <= 90)
    .flatMap(([deg, db]): Sample[] => [
      [deg, db],
      [-deg, db],
    ]);
  const warning =
    'its beam points along z, which is read as up. It may have been modelled facing that way, so the beam counts at the horizon too, all round. For an exact result, export it with the beam along +x.';
  return {
    horizontal: Array.from({ length: 360 }, (_, deg) => [deg, 0]),
    vertical: strongestOf([cuts.vertical, turned].filter((cut) => cut.length > 0)),
    warnings: [...cuts.warnings, warning],
  };
}
