import type { AntennaEntry, TransmitterEntry } from '../../../site/schema/antenna.ts';

/** On is the default, so the file names only what is off. */
export function switchOn(entry: AntennaEntry | TransmitterEntry, isOn: boolean): void {
  if (isOn) delete entry.enabled;
  else entry.enabled = false;
}
