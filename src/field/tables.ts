import type { Region, Term } from '../antenna/field-model.ts';
import type { Vec3 } from '../geometry/vectors.ts';
import { nodesOf, type ChartNodes, type ChartScales } from './chart-nodes.ts';
import { detailOf, type Detail } from './detail.ts';
import { modelFor, type Emitter } from './emitter.ts';
import { packAzimuth, packProfile, treeOf, type Grid, type Tree } from './packing.ts';

/** One term of a model, sampled and packed for the kernel. Values are scaled so that none is above 1. */
export interface TermTables {
  axis: 'vertical' | 'boresight';
  region?: Region;
  scales: ChartScales;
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
  const nodes = nodesOf(term.chart);
  const [shaped, even] = sampleProfile(term, nodes);
  const around = sampleAround(term, nodes);

  const floor = term.floorGain / (4 * Math.PI);
  const widest = highestOf(around.values);
  const peak = Math.max(floor, highestSum(shaped.values, widest, even.values));
  if (!Number.isFinite(peak)) throw new Error('an antenna model gave a value that is not finite');
  scale(shaped, widest / peak);
  scale(even, 1 / peak);
  scale(around, 1 / widest);

  const profile = packProfile(shaped, even);
  const azimuth = packAzimuth(around);
  return {
    axis: term.chart.axis,
    region: term.region,
    scales: nodes.scales,
    peak,
    floor: floor / peak,
    beam: beamOf(term, nodes, shaped, around),
    columns: shaped.columns,
    profile,
    profileTree: treeOf(profile, shaped.columns, 2),
    azimuthColumns: around.columns,
    azimuth,
    azimuthTree: treeOf(azimuth, around.columns, 1),
  };
}

function sampleProfile(
  term: Term,
  { rangesM, sines, cosines, scales }: ChartNodes,
): [shaped: Grid, even: Grid] {
  const columns = sines.length;
  const shaped = new Float32Array(rangesM.length * columns);
  const even = new Float32Array(shaped.length);
  const [across, along] = [Float64Array.from(sines), Float64Array.from(cosines)];
  rangesM.forEach((rangeM, row) => {
    const meanM = Math.hypot(rangeM, scales.focal);
    sampleRow(
      term,
      rangeM,
      meanM,
      across,
      along,
      shaped.subarray(row * columns),
      even.subarray(row * columns),
    );
  });
  return [
    { values: shaped, columns },
    { values: even, columns },
  ];
}

// One row at a time: the engine optimises a short function that is called often much sooner than one long loop.
function sampleRow(
  term: Term,
  rangeM: number,
  meanM: number,
  sines: Float64Array,
  cosines: Float64Array,
  shaped: Float32Array,
  even: Float32Array,
): void {
  for (let column = 0; column < sines.length; column++) {
    const profile = term.profile(rangeM * sines[column], meanM * cosines[column]);
    shaped[column] = profile.shaped * meanM * meanM;
    even[column] = profile.even * meanM * meanM;
  }
}

function sampleAround(term: Term, { rangesM, azimuthsRad }: ChartNodes): Grid {
  const ranges = term.chart.azimuthVaries ? rangesM : rangesM.slice(-1);
  const columns = azimuthsRad.length;
  const values = new Float32Array(ranges.length * columns);
  ranges.forEach((rangeM, row) => {
    for (let i = 0; i < columns; i++) values[row * columns + i] = term.around(azimuthsRad[i], rangeM);
  });
  return { values, columns };
}

function beamOf({ chart }: Term, nodes: ChartNodes, shaped: Grid, around: Grid): Vec3 {
  const [column, turn] = [shaped, around].map(({ values, columns }) => {
    const furthest = values.subarray(-columns);
    return furthest.indexOf(furthest.reduce((a, b) => Math.max(a, b)));
  });
  const [sine, along, azimuth] = [nodes.sines[column], nodes.cosines[column], nodes.azimuthsRad[turn]];
  const [x, y] = [sine * Math.sin(azimuth), sine * Math.cos(azimuth)];
  return chart.axis === 'vertical' ? [x, y, along] : [x, along, -y];
}

function highestOf(values: Float32Array): number {
  let highest = 1e-30;
  for (let i = 0; i < values.length; i++) highest = Math.max(highest, values[i]);
  return highest;
}

function highestSum(shaped: Float32Array, factor: number, even: Float32Array): number {
  let highest = 1e-30;
  for (let i = 0; i < shaped.length; i++) highest = Math.max(highest, factor * shaped[i] + even[i]);
  return highest;
}

function scale({ values }: Grid, factor: number): void {
  for (let i = 0; i < values.length; i++) values[i] *= factor;
}
