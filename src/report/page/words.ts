import type { Assessment } from '../../analysis/assessment.ts';
import { counted } from '../../analysis/controls/wording.ts';
import type { PowerChange } from '../../analysis/headroom/power-change.ts';
import { formatAllowed } from '../../analysis/power-wording.ts';
import { operatorLabel } from '../../analysis/spot.ts';
import { formatSpot, levelParts, placeTitle, sentences } from '../../analysis/wording.ts';
import { labelOf } from '../../geo/surroundings/neighbour.ts';
import type { Vec3 } from '../../geometry/vectors.ts';
import type { PlaceName } from '../../places/place.ts';
import { conventionsOf, type Standard } from '../../rules/standard.ts';
import type { Access, Reflection, Site } from '../../site/site.ts';
import {
  figureOf,
  formatDensity,
  formatNumber,
  formatPercent,
  formatSafeDistance,
  type LengthUnit,
} from '../../units/format.ts';
import { BAD, GOOD } from './style.ts';
import type { Cell } from './table.ts';

export { counted, figureOf, sentences };

/** Physics: 1 mW/cm² in W/m². */
const WM2_PER_MWCM2 = 10;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const accessOf = ({ access }: { access: Access }): string =>
  access === 'none' ? 'Closed' : capitalised(access);

export const operatorsIn = (operators: string[]): string => operators.map(operatorLabel).join(', ');

/** An imported building has its name too, where the data gave one. */
export const buildingName = ({ surroundings }: Site, id: string): string =>
  labelOf(surroundings?.buildings.find((building) => building.id === id) ?? { id });

/** A place in a table. */
export const titleOf = (site: Site, place: PlaceName): string =>
  placeTitle({ ...place, id: buildingName(site, place.id) });

export const spotOf = (
  { at, storey, isUpperBound }: { at: Vec3; storey?: number; isUpperBound?: true },
  units: LengthUnit,
): string | undefined =>
  isUpperBound ? undefined : `${formatSpot(at, units)}${storey === undefined ? '' : `\nstorey ${storey}`}`;

/** In the unit that is usual under the standard. */
export const densityIn = (standard: Standard, wm2: number): string =>
  conventionsOf(standard).density === 'mW/cm²'
    ? `${formatNumber(wm2 / WM2_PER_MWCM2)} mW/cm²`
    : formatDensity(wm2);

/** A safe distance in the report's unit, and then in the other. */
export const inBothUnits = (metres: number, units: LengthUnit): string =>
  `${formatSafeDistance(metres, units)} (${formatSafeDistance(metres, units === 'm' ? 'ft' : 'm')})`;

export const withReflection = ({ reflection, surfaces }: Reflection): string =>
  surfaces
    ? 'with reflections from the ground and the structures'
    : reflection === 1
      ? 'in free space'
      : `with a reflection factor of ${formatNumber(reflection)}`;

/** A transmitter's power as the site has it. */
export const presentPower = (change: PowerChange): string =>
  formatAllowed([{ ...change, toW: change.fromW }]);

export const percentOrNone = (percent?: number): string | undefined =>
  percent === undefined ? undefined : formatPercent(percent);

/** "under 2%" where the level was only proved to be no higher. */
export const percentOf = (percent: number, isUpperBound?: true): string =>
  levelParts({ percent, limit: '', isUpperBound })[0];

export const allowedPercentOf = ({ uncertainty }: Assessment): number => uncertainty?.allowedPercent ?? 100;

/** The figure that a verdict follows, marked where it is over. */
export const judged = (text: string, compliant: boolean): Cell => ({
  text,
  bold: true,
  ...(!compliant && { color: BAD }),
});

export const verdictCell = (compliant: boolean): Cell =>
  compliant ? { text: 'Complies', color: GOOD, bold: true } : { text: 'Over limit', color: BAD, bold: true };
