import { InputError } from '../../base/errors.ts';
import type { Vec3 } from '../../geometry/vectors.ts';
import { emittersFromSite, type Emitter } from '../../field/emitter.ts';
import { probe } from '../../field/probe.ts';
import { modelWarnings } from '../../field/warnings.ts';
import type { Site, Transmitter } from '../../site/site.ts';
import type { Tier } from '../../rules/standard.ts';
import { formatFrequency } from '../../units/format.ts';
import { MARGIN, named, placesOf, scaled, worstIn, type Place } from '../places.ts';
import { sharesAt, sumOf } from '../spot.ts';

export interface Limit {
  kind: Place['kind'];
  access: Tier;
  /** On an area, where the feet are. */
  at: Vec3;
  /** How much of the limit the other antennas use there. */
  othersPercent: number;
}

export interface Allowance {
  /** The most that the antenna's power can be multiplied by, with every area and point within its limit. */
  factor: number;
  /** The id of the area or point that reaches its limit first. */
  limitedBy: string;
  limit: Limit;
}

/** A transmitter's power: of one radio before loss, as the site gives it, or else the EIRP of them all. */
export interface PowerChange {
  /** The transmitter's name, if any, and its frequency. */
  band: string;
  quantity: 'power' | 'eirp';
  fromW: number;
  toW: number;
}

export interface Headroom extends Allowance {
  antenna: string;
  /** The other antennas alone exceed a limit, so the factor is 0. */
  overWithoutIt: boolean;
  /** What the factor comes to for each transmitter that is on. */
  transmitters: (PowerChange & { transmitter: number })[];
  warnings: string[];
}

export function powerChangeOf(
  { name, frequencyMHz, powerW, eirpW }: Transmitter,
  factor: number,
): PowerChange {
  const fromW = powerW ?? eirpW;
  const band = [name, formatFrequency(frequencyMHz)].filter(Boolean).join(', ');
  return { band, quantity: powerW === undefined ? 'eirp' : 'power', fromW, toW: fromW * factor };
}

/** A site, split into one antenna and all the others. */
export interface Question {
  own: Emitter[];
  others: Emitter[];
  places: Place[];
  /** In each place, where the others alone are worst. */
  background: { at: Vec3; level: number }[];
  warnings: string[];
}

export function questionAbout(site: Site, antennaId: string): Question {
  const antenna = named(site.antennas, antennaId, 'antenna');
  const antennas = site.antennas.map((each) => (each === antenna ? { ...each, enabled: true } : each));
  const emitters = emittersFromSite({ ...site, antennas });
  const own = emitters.filter((emitter) => emitter.antenna === antenna.id);
  const others = emitters.filter((emitter) => emitter.antenna !== antenna.id);
  const places = placesOf(site);
  if (own.every(({ powerW }) => powerW === 0)) {
    throw new InputError(`antenna "${antenna.id}" sends no power, so there is nothing to multiply`);
  }
  if (places.length === 0)
    throw new InputError('the site has no areas and no points, so nothing limits the power');

  const background = places.map((place) => {
    const at = worstIn(place, others);
    const [{ governingPercent }] = probe(place.seen(others), [at], { body: place.kind === 'area' });
    return { at, level: governingPercent[place.access] / 100 };
  });
  const warnings = [
    ...site.warnings,
    ...modelWarnings(emitters),
    ...places.flatMap((place) => place.warnings),
  ];
  if (!antenna.enabled) warnings.push(`Antenna ${antenna.id}: taken as switched on for this answer.`);
  return { own, others, places, background, warnings };
}

/** The place that the others alone take furthest over its limit, if they do so anywhere. */
export function overWithout({ places, background }: Question): Allowance | undefined {
  const worst = background.reduce((a, b) => (b.level > a.level ? b : a));
  const { id, kind, access } = places[background.indexOf(worst)];
  if (worst.level <= 1) return undefined;
  return {
    factor: 0,
    limitedBy: id,
    limit: { kind, access, at: worst.at, othersPercent: 100 * worst.level },
  };
}

const MOST_ROUNDS = 20;
const SETTLED = 2e-4;
/** Where the others leave little of the limit, the margin takes no more than this share of it. */
const MOST_GIVEN_UP = 0.005;

/**
 * The least of (1 − others) ÷ own over every place, where the others alone are within the limits. By Dinkelbach's
 * method: turn the antenna to the best factor so far, find the worst spot, and take that spot's factor if it is less.
 */
export function allowanceFor({ others, places, background }: Question, own: readonly Emitter[]): Allowance {
  const emitters = [...own, ...others];
  const factorsFor = (factor: number): number[] => emitters.map((_, i) => (i < own.length ? factor : 1));

  const allowanceAt = (place: Place, at: Vec3): Allowance & { ownLevel: number } => {
    const { id, kind, access } = place;
    const seen = place.seen(emitters);
    const [reading] = probe(seen, [at], { body: kind === 'area' });
    // Which sum governs, the mean or a peak, depends on the factor, so the same method runs over them too.
    for (let factor = 1e12; ;) {
      const shares = sharesAt(seen, reading, access, kind === 'area', factorsFor(factor));
      const [ownLevel, rest] = [sumOf(shares.slice(0, own.length)), sumOf(shares.slice(own.length))];
      const room = Math.max(0, 1 - rest);
      const next = (room - Math.min(1 - MARGIN, MOST_GIVEN_UP * room)) / Math.max(ownLevel, 1e-300);
      if (!(next < factor)) {
        return {
          factor: next,
          limitedBy: id,
          limit: { kind, access, at, othersPercent: 100 * rest },
          ownLevel,
        };
      }
      factor = next;
    }
  };

  const alone = places.map((place) => allowanceAt(place, worstIn(place, own)));
  let least = alone.reduce((a, b) => (b.factor < a.factor ? b : a));
  places.forEach((place, i) => {
    if (place.kind === 'point') return;
    for (let round = 0; round < MOST_ROUNDS && others.length > 0; round++) {
      if (background[i].level + least.factor * alone[i].ownLevel < MARGIN) break;
      const found = allowanceAt(place, worstIn(place, scaled(emitters, factorsFor(least.factor))));
      if (found.factor >= least.factor * (1 - SETTLED)) break;
      least = found;
    }
  });
  return { factor: least.factor, limitedBy: least.limitedBy, limit: least.limit };
}

/** The most power that an antenna may have, and the spot that limits it. */
export function headroom(site: Site, antennaId: string): Headroom {
  const question = questionAbout(site, antennaId);
  const { id, transmitters } = named(site.antennas, antennaId, 'antenna');
  const over = overWithout(question);
  const allowance = over ?? allowanceFor(question, question.own);
  return {
    antenna: id,
    ...allowance,
    overWithoutIt: over !== undefined,
    transmitters: question.own.map(({ transmitter }) => ({
      transmitter,
      ...powerChangeOf(transmitters[transmitter], allowance.factor),
    })),
    warnings: over ? [overWarning(id, over), ...question.warnings] : question.warnings,
  };
}

export const overWarning = (antennaId: string, { limit, limitedBy }: Allowance): string =>
  `The site is over the limit without antenna ${antennaId}, at ${limit.kind} ${limitedBy}, so no power fits.`;
