// Doubts about the model itself. A slip in a site file must never give a bare "Compliant".
import { doubtsAboutSurroundings } from '../../geo/surroundings/summary.ts';
import type { Check } from '../assessment.ts';
import type { Survey } from '../survey.ts';
import { antennaChecks } from './antennas.ts';
import { floorChecks } from './floors.ts';
import { unitChecks } from './units.ts';

export const checksOf = (survey: Survey): Check[] => [
  ...antennaChecks(survey.site),
  ...floorChecks(survey),
  ...unitChecks(survey.site),
  ...doubtsAboutSurroundings(survey.site),
];
