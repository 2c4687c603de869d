// Spends samples where they matter. A cell that bounds prove to be under the lowest band gets none. Any other is halved
// until it resolves the finest lobe that can cross it, and then until halving tells little that interpolation did not.
import type { Sampler } from '../../../../analysis/search/sampler.ts';
import { boxAround, type Vec2, type Vec3 } from '../../../../geometry/vectors.ts';
import { Cell } from './cells.ts';
import type { Sheet } from './sheets.ts';

/** What is painted. */
export interface Quantity {
  sampler: Pick<Sampler, 'boundsOver'>;
  /** The sampler's level at which the lowest band begins. */
  lowest: number;
  /** How far too high a level may be, in return for speed. */
  tolerance: number;
  /** For each person, a number whose whole part is the band. */
  bandValuesAt(feet: Vec3[]): Float32Array;
}

export interface Effort {
  /** Cells stay this many times larger than at full quality. A power of two. */
  coarseness: number;
  /** And this many times larger again where they are faint. */
  faintCoarseness: number;
  /** Once so many cells have been made, no more are split. */
  mostCells: number;
}

/** Tuned, in bands: the first draws a band's edge as a smooth curve, and the second finds a peak that is about to show. */
const MOST_SURPRISE = { onEdge: 0.03, elsewhere: 0.15 };
/** Chosen: a cell is faint if its corners are all under this band value, which is at about half of a limit. */
const FAINT_BELOW = 3;
/** Chosen: refinement goes in stages from this coarseness, so that a budget that runs out leaves all parts alike. */
const FIRST_COARSENESS = 16;

function isTooLarge({ values, sizeM, detailM, surprise, parent, sheet }: Cell, coarseness: number): boolean {
  if (sizeM <= 2 * coarseness * sheet.finestM) return false;
  if (sizeM > coarseness * detailM) return true;
  const isOnEdge = Math.floor(Math.min(...values)) !== Math.floor(Math.max(...values));
  // The last two halvings were usually along different axes. The error of interpolation goes as the square of the size.
  const worse = Math.max(surprise, (parent?.surprise ?? 0) / 2);
  return worse > coarseness ** 2 * (isOnEdge ? MOST_SURPRISE.onEdge : MOST_SURPRISE.elsewhere);
}

/** Band values at the corners of cells. A corner that several cells share is sampled once. */
class CornerValues {
  readonly #quantity: Quantity;
  /** By sheet, u and v. */
  readonly #indexes = new Map<Sheet, Map<number, Map<number, number>>>();
  readonly #values: number[] = [];
  #unsampled: Vec3[] = [];

  constructor(quantity: Quantity) {
    this.#quantity = quantity;
  }

  fill(cells: readonly Cell[]): void {
    const values = this.#values;
    const indexes = cells.map(({ sheet, corners }) => corners.map((corner) => this.#indexOf(sheet, corner)));
    if (this.#unsampled.length > 0)
      for (const value of this.#quantity.bandValuesAt(this.#unsampled)) values.push(value);
    this.#unsampled = [];
    cells.forEach((cell, n) => {
      const { parent } = cell;
      cell.values = indexes[n].map((index) => values[index]);
      if (parent)
        cell.surprise = Math.max(
          ...cell.corners.map((at, k) => Math.abs(cell.values[k] - parent.valueAt(at))),
        );
    });
  }

  #indexOf(sheet: Sheet, at: Vec2): number {
    const column = innerMap(innerMap(this.#indexes, sheet), at[0]);
    const v = sheet.isStrip ? 0 : at[1];
    let index = column.get(v);
    if (index === undefined) {
      index = this.#values.length + this.#unsampled.push(sheet.allowed(sheet.feetAt(at))) - 1;
      column.set(v, index);
    }
    return index;
  }
}

function innerMap<Key, Value>(maps: Map<Key, Map<number, Value>>, key: Key): Map<number, Value> {
  let inner = maps.get(key);
  if (!inner) maps.set(key, (inner = new Map()));
  return inner;
}

/** The cells that may reach the lowest band, each with its `detailM`. */
function uncleared(cells: Cell[], { sampler, tolerance, lowest }: Quantity): Cell[] {
  const boxes = cells.map(({ sheet, min, max }) => boxAround([sheet.feetAt(min), sheet.feetAt(max)]));
  const bounds = sampler.boundsOver(boxes, tolerance);
  cells.forEach((cell, n) => (cell.detailM = bounds[n].detailM));
  return cells.filter((_, n) => bounds[n].high > lowest);
}

/** Bounds tell nothing more of a cell that already resolves its lobes. */
function split(cells: Cell[], quantity: Quantity): Cell[] {
  const [resolved, unresolved]: Cell[][] = [[], []];
  for (const cell of cells) (cell.sizeM <= cell.detailM ? resolved : unresolved).push(...cell.halves());
  return resolved.concat(uncleared(unresolved, quantity));
}

/** The cells of these sheets that have any paint. */
export function refine(sheets: readonly Sheet[], quantity: Quantity, effort: Effort): Cell[] {
  const corners = new CornerValues(quantity);
  let cells = uncleared(sheets.filter(({ pieces }) => pieces.length > 0).map(Cell.whole), quantity);
  let made = 0;
  corners.fill(cells);
  for (let coarseness = FIRST_COARSENESS; coarseness >= effort.coarseness; coarseness /= 2) {
    const settled: Cell[] = [];
    while (cells.length > 0) {
      const large: Cell[] = [];
      for (const cell of cells) {
        const times = Math.max(...cell.values) < FAINT_BELOW ? effort.faintCoarseness : 1;
        (made < effort.mostCells && isTooLarge(cell, times * coarseness) ? large : settled).push(cell);
      }
      cells = split(large, quantity);
      corners.fill(cells);
      made += cells.length;
    }
    cells = settled;
  }
  return cells.filter(({ values }) => Math.max(...values) >= 1);
}
