import { InputError } from '../base/errors.ts';
import { radFromDeg, signedDeg, type Vec2, type Vec3 } from '../geometry/vectors.ts';
import { tidy } from '../units/number.ts';
import { degreesFromText, metresFromText } from '../units/parse.ts';
import { lacksUnit } from './cells.ts';
import type { HeightMark } from './choices.ts';
import type { Entry, Sheet } from './entries.ts';
import type { Field } from './fields.ts';

/** WGS 84. */
const EQUATOR_RADIUS_M = 6_378_137;
const ECCENTRICITY_SQUARED = 0.00669438;

export interface Placing {
  heightTo: HeightMark;
  /** Where x and y come from. With none, the antennas share one mast. */
  plan: 'xy' | 'none' | { originDeg: Vec2 };
}

const rounded = (metres: number): number => Number(metres.toPrecision(13));

export function metresAt(entry: Entry, field: Field): number | null | undefined {
  const { columns, findings } = entry.sheet;
  const column = columns.get(field);
  if (column && !column.unit && entry.has(field) && lacksUnit(entry.text(field) ?? '')) {
    if ([...columns.values()].some(({ unit }) => unit === 'ft' || unit === 'in')) {
      const message = `column "${column.header}" has no unit, in a table that uses feet or inches`;
      findings.problem({ cause: 'unit', field, message });
      return null;
    }
    findings.note('lengths with no unit are read as metres');
  }
  const length = entry.quantity(field, metresFromText);
  return length && rounded(length.value);
}

function coordinatesAt(entry: Entry): Vec2 | undefined {
  const [east, north] = (['longitude', 'latitude'] as const).map((field) =>
    entry.read(field, () => {
      const text = tidy(entry.text(field) ?? '');
      const deg =
        degreesFromText(text.replace(/ ?[nsew]$/i, '').replace(',', '.')) * (/[sw]$/i.test(text) ? -1 : 1);
      if (Math.abs(deg) > (field === 'latitude' ? 90 : 360))
        throw new InputError(`"${text}" is not in decimal degrees`);
      return deg;
    }),
  );
  return typeof east === 'number' && typeof north === 'number' ? [east, north] : undefined;
}

export function placingOf(entries: Entry[], { choices, columns, findings }: Sheet): Placing {
  const words = columns.get('z')?.words ?? [];
  const stated = words.some((word) => /^(?:bottom|base|lower)$/.test(word))
    ? 'bottom'
    : words.some((word) => /^(?:top|tip)$/.test(word))
      ? 'top'
      : undefined;
  const heightTo = choices.heightTo ?? stated ?? 'centre';
  if (choices.heightFromM === undefined && words.some((word) => word.startsWith('roof')))
    findings.note(
      "heights are measured from the roof, which is taken as z = 0: give the roof's height to change that",
    );
  if (heightTo !== 'centre') findings.note(`heights are read as those of each antenna's ${heightTo} edge`);
  if (choices.supplied?.x || choices.supplied?.y || entries.some((entry) => entry.has('x') || entry.has('y')))
    return { heightTo, plan: 'xy' };
  const places = new Set(entries.map((entry) => `${entry.text('latitude')} ${entry.text('longitude')}`));
  const originDeg = places.size > 1 && entries.map(coordinatesAt).find(Boolean);
  if (!originDeg) {
    findings.note(
      'the position (x and y) is missing, so every antenna is put on one mast at x = 0, y = 0: move each to its place',
    );
    return { heightTo, plan: 'none' };
  }
  findings.note(
    `positions are worked out in metres from latitude ${originDeg[1]}°, longitude ${originDeg[0]}°`,
  );
  return { heightTo, plan: { originDeg } };
}

function planAt(entry: Entry, plan: Placing['plan']): Vec2 {
  if (plan === 'none') return [0, 0];
  if (plan === 'xy') {
    const [x, y] = [metresAt(entry, 'x'), metresAt(entry, 'y')];
    if (x === undefined) entry.missing('x', 'the position (x) is missing');
    if (y === undefined) entry.missing('y', 'the position (y) is missing');
    return [x ?? 0, y ?? 0];
  }
  for (const field of ['latitude', 'longitude'] as const)
    if (entry.text(field) === undefined) entry.missing(field);
  const [east, north] = coordinatesAt(entry) ?? plan.originDeg;
  const latitude = radFromDeg(plan.originDeg[1]);
  const shrink = 1 - ECCENTRICITY_SQUARED * Math.sin(latitude) ** 2;
  const acrossM = EQUATOR_RADIUS_M / Math.sqrt(shrink);
  const x = radFromDeg(signedDeg(east - plan.originDeg[0])) * acrossM * Math.cos(latitude);
  const y = (radFromDeg(north - plan.originDeg[1]) * acrossM * (1 - ECCENTRICITY_SQUARED)) / shrink;
  return [Number(x.toFixed(3)), Number(y.toFixed(3))];
}

/** The centre of the aperture. */
export function positionAt(entry: Entry, { heightTo, plan }: Placing, lengthM: number | undefined): Vec3 {
  const z = metresAt(entry, 'z');
  if (z === undefined) entry.missing('z');
  if (heightTo !== 'centre' && lengthM === undefined)
    entry.missing(
      'length',
      `the antenna length is missing, and is needed to find the centre from the ${heightTo} edge`,
    );
  const toCentreM = { centre: 0, bottom: 0.5, top: -0.5 }[heightTo] * (lengthM ?? 0);
  return [...planAt(entry, plan), rounded((z ?? 0) + toCentreM + (entry.sheet.choices.heightFromM ?? 0))];
}
