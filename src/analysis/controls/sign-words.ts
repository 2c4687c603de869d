import type { Standard } from '../../rules/standard.ts';
import { signOf, ZONE_LEVELS, type ZoneId } from '../../rules/zones.ts';
import type { RequiredSign } from './findings.ts';

const SIGN_TEXTS: Record<ZoneId, string> = {
  public:
    'Transmitting antennas. Beyond this point radio-frequency fields may exceed the limit for the general public. ' +
    'Trained and authorised people only.',
  occupational:
    'Transmitting antennas. Beyond this point radio-frequency fields may exceed the occupational limit. ' +
    'Do not enter without a work plan agreed with the operators.',
  'occupational-x10':
    'Transmitting antennas. Beyond this point radio-frequency fields may exceed ten times the occupational limit. ' +
    'Do not enter until the transmitters are turned down or locked out.',
};

export const signFor = (standard: Standard, zone: ZoneId): RequiredSign => ({
  ...signOf(standard, zone),
  zone,
  text: SIGN_TEXTS[zone],
});

/** The standard's sign that these words begin with, in any letter case. */
export const signWorded = (standard: Standard, words: string): RequiredSign | undefined =>
  ZONE_LEVELS.map(({ id }) => signFor(standard, id)).find(({ word }) =>
    `${words
      .toUpperCase()
      .replaceAll(/[^A-Z]+/g, ' ')
      .trim()} `.startsWith(`${word} `),
  );
