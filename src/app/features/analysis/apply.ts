import { roundedDown } from '../../../analysis/power-wording.ts';
import { wattsFromText } from '../../../units/parse.ts';
import { edit, useDocument } from '../../core/state/document.ts';

/** Multiplies transmitters' powers as one step of history, rounding down, in whichever quantity each was given. */
export function multiplyPowers(changes: { antenna: string; transmitter: number; factor: number }[]): void {
  const { antennas } = useDocument.getState().site;
  edit((draft) => {
    for (const { antenna, transmitter, factor } of changes) {
      const entry = draft.antennas[antennas.findIndex(({ id }) => id === antenna)].transmitters[transmitter];
      for (const key of ['power', 'erp', 'eirp'] as const) {
        const typed = entry[key];
        if (typed !== undefined) entry[key] = `${roundedDown(factor * wattsFromText(typed))} W`;
      }
    }
  });
}
