import { metresFromText } from '../units/parse.ts';
import { unlessFaulty } from './attempt.ts';
import { lacksUnit, spelt } from './cells.ts';
import type { HeightMark } from './choices.ts';
import type { Cell, Entry, Sheet } from './entry.ts';
import type { Field } from './fields.ts';
import { edgeOf, isAboveRoof } from './meaning.ts';
import { says } from './words.ts';

/** Chosen: few roofs and cellular masts are higher, while most of the land is. */
export const HIGHEST_USUAL_M = 150;
/** Chosen: terrain heights are rarely better known. */
const ALTITUDE_TOLERANCE_M = 3;

const rounded = (metres: number): number => Number(metres.toPrecision(13));

function metresIn(entry: Entry, field: Field, cell: Cell): number | null {
  const { column, text } = cell;
  const { usesFeet, findings } = entry.sheet;
  if (column && !column.unit && lacksUnit(text)) {
    if (usesFeet) {
      const message = `column "${column.header}" has no unit, in a table that uses feet or inches`;
      findings.problem({ cause: 'unit', field, message });
      return null;
    }
    findings.note('lengths with no unit are read as metres');
  }
  return entry.parse(field, cell, (each, unit) => rounded(metresFromText(spelt(each, unit))));
}

export function metresAt(entry: Entry, field: Field): number | null | undefined {
  const [cell] = entry.cells(field);
  return cell && metresIn(entry, field, cell);
}

export function heightMarkOf({ choices, columns, findings }: Sheet): HeightMark {
  const edges = new Set((columns.get('z') ?? columns.get('altitude') ?? []).map(edgeOf));
  const heightTo = choices.heightTo ?? (edges.size === 1 ? [...edges][0] : undefined) ?? 'centre';
  if (heightTo !== 'centre') findings.note(`heights are read as those of each antenna's ${heightTo} edge`);
  return heightTo;
}

export interface Height {
  /** Of the aperture's centre. */
  z: number;
  /** The antenna's length, where the heights of both its edges show it. */
  lengthM?: number;
  assumed: boolean;
}

export function heightAt(entry: Entry, heightTo: HeightMark, lengthM: number | undefined): Height {
  const cells = entry.has('z') || !entry.has('altitude') ? entry.cells('z') : [];
  const heights = cells.map((cell) => metresIn(entry, 'z', cell) ?? 0);
  const fromM = baseOf(entry, cells[0]);
  if (heights.length === 2)
    return {
      z: rounded((heights[0] + heights[1]) / 2 + fromM),
      lengthM: rounded(Math.abs(heights[0] - heights[1])) || undefined,
      assumed: false,
    };

  const { z, assumed } =
    cells.length > 0 ? { z: checked(entry, heights[0]), assumed: false } : fromAltitude(entry);
  const edge = entry.sheet.choices.heightTo ?? (cells[0]?.column && edgeOf(cells[0].column)) ?? heightTo;
  if (edge !== 'centre' && lengthM === undefined)
    entry.missing(
      'length',
      `the antenna length is missing, and is needed to find the centre from the ${edge} edge`,
    );
  const toCentreM = { centre: 0, bottom: 0.5, top: -0.5 }[edge] * (lengthM ?? 0);
  return { z: rounded(z + toCentreM + fromM), assumed };
}

/** What a height is measured from. */
function baseOf(entry: Entry, cell: Cell | undefined): number {
  const { choices, findings } = entry.sheet;
  if (choices.heightFromM !== undefined) return choices.heightFromM;
  if (!cell?.column || !isAboveRoof(cell.column)) return 0;
  const roofM = says(cell.column, 'above|from') ? metresAt(entry, 'roofHeight') : undefined;
  if (roofM === undefined && entry.sheet.columns.has('roofHeight') && says(cell.column, 'above|from'))
    entry.missing('roofHeight');
  findings.note(
    roofM === undefined
      ? "heights are measured from the roof, which is taken as z = 0: give the roof's height to change that"
      : "heights are measured from the roof, so the roof's height is added to them",
  );
  return roofM ?? 0;
}

/** An antenna that is put too high reads far too low. */
function checked(entry: Entry, heightM: number): number {
  const { column } = entry.cells('z')[0];
  const isFromRoof = (column && isAboveRoof(column)) || entry.sheet.choices.heightFromM !== undefined;
  const [altitudeM, groundM, roofM] = (['altitude', 'groundElevation', 'roofHeight'] as const).map(
    (field) => {
      const [cell] = entry.has(field) ? entry.cells(field) : [];
      return cell && unlessFaulty(() => metresFromText(spelt(cell.text, cell.column?.unit)));
    },
  );
  const isHigh = heightM + (entry.sheet.choices.heightFromM ?? 0) > HIGHEST_USUAL_M;
  const mayBeAltitude =
    groundM !== undefined && heightM > groundM && heightM - groundM < Math.min(groundM, HIGHEST_USUAL_M);
  if (
    isHigh &&
    mayBeAltitude &&
    altitudeM === undefined &&
    column &&
    !column.isChosen &&
    !says(column, 'agl|above')
  )
    entry.problem({
      cause: 'column',
      message: `"${column.header}" is little more than the ground's elevation, so it may be above sea level: if it is not, put "AGL" in its header`,
      reading: { purpose: 'read it as an altitude', columns: { altitude: [column.index] } },
    });
  else if (isHigh)
    entry.note(
      `the height is over ${HIGHEST_USUAL_M} m: check that it is above the ground and in the right unit, and not an altitude above sea level`,
    );
  else if (roofM !== undefined && heightM < roofM && !isFromRoof)
    entry.note("the height is less than the roof's: if it is measured from the roof, say so in its header");
  else if (
    altitudeM !== undefined &&
    groundM !== undefined &&
    Math.abs(altitudeM - groundM - heightM) > ALTITUDE_TOLERANCE_M
  )
    entry.note("the height is not the altitude less the ground's elevation: the height is used, so check it");
  return heightM;
}

/** Some registers call the height above ground "altitude"; most mean the height above sea level. */
function fromAltitude(entry: Entry): { z: number; assumed: boolean } {
  const altitudeM = metresAt(entry, 'altitude');
  if (altitudeM === undefined) entry.missing('z');
  if (typeof altitudeM !== 'number') return { z: 0, assumed: false };
  const [{ column }] = entry.cells('altitude');
  const name = column ? `"${column.header}"` : 'the altitude';
  if ((entry.sheet.choices.heightFromM ?? 0) < 0) return { z: altitudeM, assumed: false };
  const groundM = metresAt(entry, 'groundElevation');
  if (typeof groundM === 'number' && altitudeM >= groundM) {
    entry.note(`the height is ${name} less the ground's elevation`);
    return { z: altitudeM - groundM, assumed: false };
  }
  // Where other rows have a height, this column is something else.
  if (entry.sheet.columns.has('z') && entry.text('z') === undefined) entry.missing('z');
  else if (entry.text('z') !== undefined) return { z: metresAt(entry, 'z') ?? 0, assumed: true };
  else if (altitudeM > HIGHEST_USUAL_M || (column && says(column, 'sea')))
    entry.missing(
      'groundElevation',
      `${name} is taken to be above sea level, and the ground's elevation is missing`,
    );
  else
    entry.note(
      `${name} is read as the height above the ground: if it is above sea level, supply the ground's elevation`,
    );
  return { z: altitudeM, assumed: true };
}
