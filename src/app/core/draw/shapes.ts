import { signedAreaOf } from '../../../geometry/polygon.ts';
import type { Vec2 } from '../../../geometry/vectors.ts';
import type { Tier } from '../../../rules/standard.ts';
import { sceneOf } from '../../../scene/scene.ts';
import type { Site } from '../../../site/site.ts';
import { reshape, type Operation } from '../edit/arrange.ts';
import { floorAt, mostCommonFloor, reaches } from '../edit/floors.ts';
import { freeId } from '../edit/ids.ts';
import { bearingDeg, midwayBetween, rectangleFrom, rounded, stepFrom } from '../edit/plane.ts';
import { type OutlineList, entriesOf, holesOf, indexOfItem } from '../state/items.ts';
import type { Item } from '../state/selection.ts';
import { SHAPES, type ShapeKind } from './shape-kinds.ts';
import { type Trace, outlineFrom } from './trace.ts';

export interface Drawing extends Trace {
  kind: ShapeKind;
  /** Of a structure, above what it stands on. */
  heightM: number;
  /** Who may go on a building's roof. */
  roofAccess: Tier;
}

const PARAPET_THICKNESS_M = 0.3;
const MAST_WIDTH_M = 0.3;

/** A wall to one side of a path: to its right for a positive thickness. A closed one has a slit at its start. */
function wallAlong(path: Vec2[], isClosed: boolean, thicknessM: number): Vec2[] {
  const inner = path.map((corner, i) => {
    const before = path[i - 1] ?? (isClosed ? path.at(-1) : undefined);
    const after = path[i + 1] ?? (isClosed ? path[0] : undefined);
    const arriving = before ? bearingDeg(before, corner) : bearingDeg(corner, after);
    const leaving = after ? bearingDeg(corner, after) : arriving;
    const halfTurnDeg = (((leaving - arriving + 540) % 360) - 180) / 2;
    const mitre = Math.min(4, 1 / Math.cos((halfTurnDeg * Math.PI) / 180));
    return stepFrom(corner, arriving + halfTurnDeg + 90, thicknessM * mitre);
  });
  return isClosed ? [...path, path[0], inner[0], ...inner.toReversed()] : [...path, ...inner.toReversed()];
}

/** It stands inside a ring, and else on whichever side of the line is higher: the roof. */
function parapetAlong(site: Site, path: Vec2[], isClosed: boolean): Vec2[] {
  const floorBeside = (side: number): number =>
    floorAt(site, stepFrom(midwayBetween(path[0], path[1]), bearingDeg(path[0], path[1]) + 90 * side, 0.5));
  const isRight = isClosed ? signedAreaOf(path) < 0 : floorBeside(1) >= floorBeside(-1);
  return wallAlong(path, isClosed, isRight ? PARAPET_THICKNESS_M : -PARAPET_THICKNESS_M);
}

function outlineOf(site: Site, drawing: Drawing): Vec2[] {
  const { kind, corners, isClosed } = drawing;
  if (kind === 'mast') {
    const [x, y] = corners[0].map((metres) => rounded(metres - MAST_WIDTH_M / 2));
    return rectangleFrom([x, y], MAST_WIDTH_M, MAST_WIDTH_M);
  }
  if (kind === 'parapet' && !isClosed && corners.length > 1) return parapetAlong(site, corners, false);
  const outline = outlineFrom(drawing);
  return kind === 'parapet' ? parapetAlong(site, outline, true) : outline;
}

export const redraw =
  (item: Item, drawing: Drawing): Operation<Item> =>
  (draft, site) => {
    const list = item.list as OutlineList;
    const [index, outline] = [indexOfItem(site, item), outlineOf(site, drawing)];
    // A hole that the new outline does not hold goes with the old one.
    const holes = holesOf(entriesOf(site, list)[index]).filter((hole) =>
      hole.every((corner) => reaches({ outline }, corner)),
    );
    reshape(list, index, outline, holes)(draft, site);
    return item;
  };

/** A site's first building is taken for the antennas' own, and its roof gets a named area. Gives what was drawn. */
export const addDrawing =
  (drawing: Drawing): Operation<Item> =>
  (draft, site) => {
    const { kind, heightM, roofAccess } = drawing;
    const outline = outlineOf(site, drawing);
    const base = kind === 'building' ? sceneOf(site).groundZ : mostCommonFloor(site, outline);
    const addArea = (name: string, z: number, access: Tier): string => {
      const id = freeId(site.areas, name);
      (draft.areas ??= []).push({ id, outline: structuredClone(outline), z, access });
      return id;
    };
    if (kind === 'public' || kind === 'occupational')
      return { list: 'areas', id: addArea(SHAPES[kind].label, base, kind) };

    const id = freeId(site.structures, SHAPES[kind].label);
    const top = rounded(base + heightM);
    const isFirst = kind === 'building' && !site.structures.some((each) => each.kind === 'building');
    (draft.structures ??= []).push({
      id,
      kind,
      outline,
      base,
      top,
      ...(kind === 'building' && !isFirst && { roofAccess }),
    });
    if (isFirst) {
      addArea('Roof', top, roofAccess);
      // The plan would otherwise be buried in the first building that is traced from it.
      if (draft.plan) draft.plan.z = top;
    }
    return { list: 'structures', id };
  };
