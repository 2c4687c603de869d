import { cellCentres, gridOver, type Grid } from '../../geometry/grid.ts';
import { areaOf, distanceBetween } from '../../geometry/region.ts';
import { distanceIn3d, type Vec3 } from '../../geometry/vectors.ts';
import type { Antenna, Site } from '../../site/site.ts';
import { questionAbout } from '../headroom/allowance.ts';
import { headroom, type Headroom, type PowerAllowance } from '../headroom/headroom.ts';
import { named } from '../named.ts';
import { axesOf, type MountBounds } from './mount-bounds.ts';
import { MountRater, type Mount } from './mount-rater.ts';
import { bestAims, refine, spreadOut, type Rate, type Trial } from './mount-search.ts';

export interface Siting {
  /** The centre of the aperture. */
  position: Vec3;
  azimuthDeg: number;
  downtiltDeg: number;
}

/** Its figures are those that `headroom` gives once the antenna is moved there. */
export interface Candidate extends Siting, PowerAllowance {
  /** Only where the site is over the limit without the antenna, so that `factor` is 0 on every mount. See `Headroom`. */
  fivePercentFactor?: number;
  fivePercent?: PowerAllowance;
}

export interface Placement {
  antenna: string;
  area: string;
  /** Best first, and apart from each other. */
  candidates: Candidate[];
  overWithoutIt: boolean;
  /** The best mount tried in each cell, with an estimate of the factor that ranks it. Null off the floor. */
  map: Grid & { cells: ((Siting & { factor: number }) | null)[] };
  warnings: string[];
}

export interface PlaceOptions extends MountBounds {
  /** How many candidates to give, 5 by default. */
  count?: number;
  onProgress?: (share: number) => void;
}

const MOST_CELLS = 400;
const EDGE_POSITIONS = 40;
/** Tuned: refinement can change the order, so more trials are refined than candidates wanted. */
const SPARE_STARTS = 3;
/** Chosen: candidates are at least this share of the floor's width apart, so that each is a real choice. */
const APART_SHARE = 0.2;
/** Chosen: two antennas whose centres are nearer than this do not fit. */
const CROWDED_M = 0.5;

/** The mounts on an area or a roof where an antenna has the most headroom. */
export function place(site: Site, antennaId: string, areaId: string, options: PlaceOptions = {}): Placement {
  const { count = 5, onProgress } = options;
  const antenna = named(site.antennas, antennaId, 'antenna');
  const others = site.antennas.filter((each) => each !== antenna);
  const question = questionAbout(site, [antenna.id], withoutHousing(site, antenna));
  const home = named(
    question.survey.layout.floors.filter(({ kind }) => kind !== 'ground'),
    areaId,
    'area',
  );
  const { floor } = home;
  const axes = axesOf(
    site,
    antenna,
    { z: floor.z, outline: (home.structure ?? named(site.areas, home.id, 'area')).outline },
    options,
  );
  const rater = new MountRater(
    question,
    antenna,
    ({ kind, id, within }) => kind === home.kind && (within ?? id) === home.id,
  );

  const sitingOf = ({ at, aim: [heightM, azimuthDeg, downtiltDeg] }: Omit<Trial, 'factor'>): Siting => ({
    position: [...at, Number((floor.z + heightM).toFixed(9))],
    azimuthDeg: options.azimuthDeg
      ? Number((azimuthDeg - 360 * Math.floor(azimuthDeg / 360)).toFixed(9))
      : azimuthDeg,
    downtiltDeg,
  });
  const mountOf = ({ downtiltDeg, ...siting }: Siting): Mount => ({
    ...siting,
    downtiltDeg: options.downtiltDeg ? { from: downtiltDeg, to: downtiltDeg } : antenna.downtiltDeg,
  });
  const rate: Rate = (at, aim, toBeat) => {
    const mount = mountOf(sitingOf({ at, aim }));
    return { at, aim, factor: isCrowded(mount, others) ? 0 : rater.rate(mount, toBeat) };
  };

  const grid = gridOver(floor, MOST_CELLS);
  const spots = cellCentres(grid).map((centre) => {
    const at = floor.nearest(centre);
    return distanceBetween(at, centre) <= grid.cellM / 2 ? at : undefined;
  });
  const present = floor.nearest([antenna.position[0], antenna.position[1]]);
  const trials = bestAims([...spots, ...floor.alongEdges(EDGE_POSITIONS), present], axes, rate, (share) =>
    onProgress?.(0.7 * share),
  );

  const apartM = Math.max(
    1.5 * grid.cellM,
    APART_SHARE * Math.sqrt((areaOf(floor.region) * 5) / Math.max(5, count)),
  );
  const starts = spreadOut(trials, apartM, count + SPARE_STARTS);
  const refined = starts.map((start) => refine(start, floor, grid.cellM, axes, rate));
  const finalists = spreadOut([...refined, ...starts], apartM / 1.5, count + 1);
  const answers = finalists.map((trial, i) => {
    onProgress?.(0.75 + (0.25 * i) / finalists.length);
    const siting = sitingOf(trial);
    const antennas = site.antennas.map((each) => (each === antenna ? { ...each, ...mountOf(siting) } : each));
    return { siting, answer: headroom({ ...site, antennas }, antenna.id) };
  });
  answers
    .sort(
      (a, b) => b.answer.factor - a.answer.factor || b.answer.fivePercentFactor - a.answer.fivePercentFactor,
    )
    .splice(count);

  const [{ answer: best }] = answers;
  return {
    antenna: antenna.id,
    area: home.id,
    candidates: answers.map(({ siting, answer }) => candidateOf(siting, answer)),
    overWithoutIt: best.overWithoutIt,
    map: {
      ...grid,
      cells: spots.map((_, n) =>
        trials[n]?.factor ? { ...sitingOf(trials[n]), factor: trials[n].factor } : null,
      ),
    },
    warnings: [
      ...answers.flatMap(({ siting }, i) =>
        isCrowded(siting, others)
          ? `Candidate ${i + 1} is within ${CROWDED_M} m of another antenna, so it may not fit there.`
          : [],
      ),
      ...best.warnings,
    ],
  };
}

/** It stays in the list, so that the open ground reaches as far round it. */
const withoutHousing = (site: Site, antenna: Antenna): Site => ({
  ...site,
  antennas: site.antennas.map((each) =>
    each === antenna ? { ...each, enabled: false, proposed: true } : each,
  ),
});

const isCrowded = ({ position }: { position: Vec3 }, others: Antenna[]): boolean =>
  others.some((other) => distanceIn3d(other.position, position) < CROWDED_M);

function candidateOf(siting: Siting, answer: Headroom): Candidate {
  const { factor, limitedBy, limit, transmitters, overWithoutIt, fivePercentFactor, fivePercent } = answer;
  return {
    ...siting,
    factor,
    limitedBy,
    limit,
    transmitters,
    ...(overWithoutIt && { fivePercentFactor, fivePercent }),
  };
}
