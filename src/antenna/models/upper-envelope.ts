// The highest of several models is not a product of two tables. These terms are, and are nowhere below it.
import type { BeamCoordinates, TableCoordinates, LineCoordinates, Term } from '../field-model.ts';
import { TURN_ANGLES } from '../pattern/revolved-pattern.ts';

/** One model's terms, and its gain over the highest among the models. */
export interface BeamModel {
  terms: Term[];
  relativeGain: number;
}

interface BeamTerm {
  term: Term;
  relativeGain: number;
}

const highest = <T, Value extends number>(items: T[], read: (item: T) => Value): Value =>
  Math.max(...items.map(read)) as Value;

/** As fine and as far-reaching as any of them, which have one shape and axis. */
function finestOf(all: TableCoordinates[]): TableCoordinates {
  const varying = all.filter(({ azimuthVaries }) => azimuthVaries);
  const common = {
    nearM: Math.min(...all.map(({ nearM }) => nearM)),
    farM: highest(all, ({ farM }) => farM),
    rowsPerOctave: highest(all, ({ rowsPerOctave }) => rowsPerOctave),
    azimuthColumns: highest(varying.length > 0 ? varying : all, ({ azimuthColumns }) => azimuthColumns),
    azimuthVaries: varying.length > 0,
  };
  if (all[0].shape === 'beam') {
    const beams = all as BeamCoordinates[];
    return {
      ...beams[0],
      ...common,
      coreRad: Math.min(...beams.map(({ coreRad }) => coreRad)),
      columnsPerOctave: highest(beams, ({ columnsPerOctave }) => columnsPerOctave),
    };
  }
  const lines = all as LineCoordinates[];
  const focalM = highest(lines, (coordinates) => coordinates.focalM);
  const coordinates = { ...lines[0], ...common, focalM, columns: highest(lines, ({ columns }) => columns) };
  const shortestM = Math.min(...lines.map((each) => each.focalM));
  if (shortestM === focalM) return coordinates;
  // Where sizes were estimated they differ, and a gain that is level in one table varies with range in another.
  return {
    ...coordinates,
    nearM: Math.min(coordinates.nearM, shortestM / 4),
    farM: Math.max(coordinates.farM, 16 * focalM),
    rowsPerOctave: coordinates.rowsPerOctave < 8 ? 8 : coordinates.rowsPerOctave,
  };
}

type Factors = Pick<Term, 'profile' | 'around'>;

/** The highest of each factor. A weaker beam is mostly a wider one, so its gain goes with its factor by azimuth. */
function highestFactors(beamTerms: BeamTerm[]): Factors {
  return {
    profile(offAxisM, alongM) {
      const most = { directional: 0, omnidirectional: 0 };
      for (const { term, relativeGain } of beamTerms) {
        const { directional, omnidirectional } = term.profile(offAxisM, alongM);
        most.directional = Math.max(most.directional, directional / relativeGain);
        most.omnidirectional = Math.max(most.omnidirectional, omnidirectional);
      }
      return most;
    },
    around(azimuthRad, rangeM) {
      let most = 0;
      for (const { term, relativeGain } of beamTerms)
        most = Math.max(most, relativeGain * term.around(azimuthRad, rangeM));
      return most;
    },
  };
}

/**
 * The first term, raised all round by the most that another exceeds it anywhere on that circle. Patterns turned about
 * boresight choose their factors too freely for the highest of each to be close.
 */
function raisedFactors([first, ...others]: Term[]): Factors {
  const circleOf = ({ around }: Term): number[] => TURN_ANGLES.map((turn) => around(turn, Infinity));
  const [own, circles] = [circleOf(first), others.map(circleOf)];
  return {
    profile(offAxisM, alongM) {
      const most = first.profile(offAxisM, alongM);
      others.forEach((term, i) => {
        const { directional, omnidirectional } = term.profile(offAxisM, alongM);
        for (let turn = 0; turn < own.length; turn++)
          most.omnidirectional = Math.max(
            most.omnidirectional,
            omnidirectional + directional * circles[i][turn] - most.directional * own[turn],
          );
      });
      return most;
    },
    around: first.around,
  };
}

function envelopeOfTerms(beamTerms: BeamTerm[]): Term {
  const terms = beamTerms.map(({ term }) => term);
  if (terms.length === 1) return terms[0];
  return {
    ...terms[0],
    ...(terms[0].coordinates.axis === 'vertical' ? highestFactors(beamTerms) : raisedFactors(terms)),
    coordinates: finestOf(terms.map(({ coordinates }) => coordinates)),
    floorGain: highest(terms, ({ floorGain }) => floorGain),
  };
}

/** Terms whose sum is nowhere below any of the models', which must be of one kind of antenna. */
export function upperEnvelope(models: BeamModel[]): Term[] {
  const beamTerms = models.flatMap(({ terms, relativeGain }) =>
    terms.map((term) => ({ term, relativeGain })),
  );
  const roles = new Set(beamTerms.map(({ term }) => term.lobes));
  return Array.from(roles, (role) => envelopeOfTerms(beamTerms.filter(({ term }) => term.lobes === role)));
}
