// A sheet is halved again and again into rectangular cells, each cut to the part of the sheet that lies in it.
import { boundsOf, signedAreaOf } from '../../../../geometry/polygon.ts';
import { pointAlong } from '../../../../geometry/region.ts';
import type { Vec2 } from '../../../../geometry/vectors.ts';
import type { Sheet } from './sheets.ts';

/** A share of a cell's area that is only rounding. */
const NOTHING = 1e-7;

/** Sutherland–Hodgman: the part of a convex polygon below a line (`side` −1) or above it (1). */
function clipped(polygon: Vec2[], axis: number, line: number, side: number): Vec2[] {
  const kept: Vec2[] = [];
  let from = polygon[polygon.length - 1];
  for (const to of polygon) {
    const before = side * (from[axis] - line);
    const after = side * (to[axis] - line);
    if (before * after < 0) kept.push(pointAlong([from, to], before / (before - after)));
    if (after >= 0) kept.push(to);
    from = to;
  }
  return kept;
}

export class Cell {
  readonly sheet: Sheet;
  readonly min: Vec2;
  readonly max: Vec2;
  readonly parent: Cell | undefined;
  /** Convex polygons: the part of the sheet in it. Undefined where the sheet fills it. */
  readonly #pieces: Vec2[][] | undefined;
  /** The size of the finest lobe that can cross it. */
  detailM: number;
  /** Band values, in the order of `corners`. */
  values: number[] = [];
  /** In bands: how far its corners are from what its parent's would have given there. */
  surprise = Infinity;

  constructor(sheet: Sheet, min: Vec2, max: Vec2, pieces: Vec2[][] | undefined, parent?: Cell) {
    this.sheet = sheet;
    this.min = min;
    this.max = max;
    this.parent = parent;
    this.detailM = parent?.detailM ?? 0;
    const coveredM2 = pieces?.reduce((sum, piece) => sum + Math.abs(signedAreaOf(piece)), 0) ?? Infinity;
    this.#pieces = coveredM2 > (1 - NOTHING) * (max[0] - min[0]) * (max[1] - min[1]) ? undefined : pieces;
  }

  static whole(sheet: Sheet): Cell {
    const { min, max } = boundsOf(sheet.pieces.flat());
    return new Cell(sheet, min, max, sheet.pieces);
  }

  /** Anticlockwise from `min`. */
  get corners(): Vec2[] {
    const { min, max } = this;
    return [min, [max[0], min[1]], max, [min[0], max[1]]];
  }

  get pieces(): Vec2[][] {
    return this.#pieces ?? [this.corners];
  }

  /** Its longer side, of those along which the level changes. */
  get sizeM(): number {
    return this.max[this.#longAxis] - this.min[this.#longAxis];
  }

  get #longAxis(): number {
    const { sheet, min, max } = this;
    return !sheet.isStrip && max[1] - min[1] > max[0] - min[0] ? 1 : 0;
  }

  /** Bilinear, between its corners. */
  valueAt(at: Vec2): number {
    const { min, max, values } = this;
    const s = (at[0] - min[0]) / (max[0] - min[0]) || 0;
    const t = (at[1] - min[1]) / (max[1] - min[1]) || 0;
    return (1 - t) * ((1 - s) * values[0] + s * values[1]) + t * ((1 - s) * values[3] + s * values[2]);
  }

  /** Across its longer side. A half that holds none of the sheet is left out. */
  halves(): Cell[] {
    const { sheet, min, max } = this;
    const axis = this.#longAxis;
    const middle = (min[axis] + max[axis]) / 2;
    const moved = (corner: Vec2): Vec2 => (axis === 0 ? [middle, corner[1]] : [corner[0], middle]);
    const [low, high] = [-1, 1].map((side) =>
      this.#pieces?.map((piece) => clipped(piece, axis, middle, side)).filter((piece) => piece.length > 2),
    );
    const halves: Cell[] = [];
    if (low?.length !== 0) halves.push(new Cell(sheet, min, moved(max), low, this));
    if (high?.length !== 0) halves.push(new Cell(sheet, moved(min), max, high, this));
    return halves;
  }
}
