import type { FormulaRegion, Term } from '../antenna/field-model.ts';
import type { Vec3 } from '../geometry/vectors.ts';
import { nodesOf, type TableNodes, type CoordinateScales } from './table-nodes.ts';
import { detailOf, type Detail } from './detail.ts';
import type { Emitter } from './emitter.ts';
import { modelFor } from './model-store.ts';
import { packAzimuth, packProfile, treeOf, type Grid, type Tree } from './packing.ts';

/** One term of a model, sampled and packed for the kernel. Values are scaled so that none is above 1. */
export interface TermTables {
  axis: 'vertical' | 'boresight';
  region?: FormulaRegion;
  scales: CoordinateScales;
  /** W/m² per watt at 1 m for a table value of 1. */
  peak: number;
  floor: number;
  /** Where the main beam points far away, as a unit vector in the antenna's frame. */
  beam: Vec3;
  columns: number;
  profile: Uint32Array;
  profileTree: Tree;
  azimuthColumns: number;
  azimuth: Uint32Array;
  azimuthTree: Tree;
}

/** All that the kernel needs of a radiator. Plain data, so one worker can build it for the others. */
export interface Tables extends Detail {
  terms: TermTables[];
  beamwidthRad: number;
  warnings: string[];
}

export function tablesOf(emitter: Pick<Emitter, 'key' | 'radiator'>): Tables {
  const model = modelFor(emitter);
  return {
    ...detailOf(model, emitter.radiator),
    terms: model.terms.map(termTablesOf),
    beamwidthRad: model.beamwidthRad,
    warnings: model.warnings,
  };
}

function termTablesOf(term: Term): TermTables {
  const nodes = nodesOf(term.coordinates);
  const [directional, omnidirectional] = sampleProfile(term, nodes);
  const around = sampleAround(term, nodes);

  const floor = term.floorGain / (4 * Math.PI);
  const widest = highestOf(around.values);
  const peak = Math.max(floor, highestSum(directional.values, widest, omnidirectional.values));
  if (!Number.isFinite(peak)) throw new Error('an antenna model gave a value that is not finite');
  scale(directional, widest / peak);
  scale(omnidirectional, 1 / peak);
  scale(around, 1 / widest);

  const profile = packProfile(directional, omnidirectional);
  const azimuth = packAzimuth(around);
  return {
    axis: term.coordinates.axis,
    region: term.region,
    scales: nodes.scales,
    peak,
    floor: floor / peak,
    beam: beamOf(term, nodes, directional, around),
    columns: directional.columns,
    profile,
    profileTree: treeOf(profile, directional.columns, 2),
    azimuthColumns: around.columns,
    azimuth,
    azimuthTree: treeOf(azimuth, around.columns, 1),
  };
}

function sampleProfile(
  term: Term,
  { rangesM, sines, cosines, scales }: TableNodes,
): [directional: Grid, omnidirectional: Grid] {
  const columns = sines.length;
  const directional = new Float32Array(rangesM.length * columns);
  const omnidirectional = new Float32Array(directional.length);
  const [across, along] = [Float64Array.from(sines), Float64Array.from(cosines)];
  rangesM.forEach((rangeM, row) => {
    const meanM = Math.hypot(rangeM, scales.focal);
    sampleRow(
      term,
      rangeM,
      meanM,
      across,
      along,
      directional.subarray(row * columns),
      omnidirectional.subarray(row * columns),
    );
  });
  return [
    { values: directional, columns },
    { values: omnidirectional, columns },
  ];
}

// One row at a time: the engine optimises a short function that is called often much sooner than one long loop.
function sampleRow(
  term: Term,
  rangeM: number,
  meanM: number,
  sines: Float64Array,
  cosines: Float64Array,
  directional: Float32Array,
  omnidirectional: Float32Array,
): void {
  for (let column = 0; column < sines.length; column++) {
    const profile = term.profile(rangeM * sines[column], meanM * cosines[column]);
    directional[column] = profile.directional * meanM * meanM;
    omnidirectional[column] = profile.omnidirectional * meanM * meanM;
  }
}

function sampleAround(term: Term, { rangesM, azimuthsRad }: TableNodes): Grid {
  const ranges = term.coordinates.azimuthVaries ? rangesM : rangesM.slice(-1);
  const columns = azimuthsRad.length;
  const values = new Float32Array(ranges.length * columns);
  ranges.forEach((rangeM, row) => {
    for (let i = 0; i < columns; i++) values[row * columns + i] = term.around(azimuthsRad[i], rangeM);
  });
  return { values, columns };
}

function beamOf({ coordinates }: Term, nodes: TableNodes, directional: Grid, around: Grid): Vec3 {
  const [column, turn] = [directional, around].map(({ values, columns }) => {
    const furthest = values.subarray(-columns);
    return furthest.indexOf(furthest.reduce((a, b) => Math.max(a, b)));
  });
  const [sine, along, azimuth] = [nodes.sines[column], nodes.cosines[column], nodes.azimuthsRad[turn]];
  const [x, y] = [sine * Math.sin(azimuth), sine * Math.cos(azimuth)];
  return coordinates.axis === 'vertical' ? [x, y, along] : [x, along, -y];
}

function highestOf(values: Float32Array): number {
  let highest = 1e-30;
  for (let i = 0; i < values.length; i++) highest = Math.max(highest, values[i]);
  return highest;
}

function highestSum(directional: Float32Array, factor: number, omnidirectional: Float32Array): number {
  let highest = 1e-30;
  for (let i = 0; i < directional.length; i++)
    highest = Math.max(highest, factor * directional[i] + omnidirectional[i]);
  return highest;
}

function scale({ values }: Grid, factor: number): void {
  for (let i = 0; i < values.length; i++) values[i] *= factor;
}
