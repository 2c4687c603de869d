import type { TransmitterEntry } from '../../../site/schema/antenna.ts';
import type { Transmitter } from '../../../site/site.ts';
import { formatNumber } from '../../../units/format.ts';
import { eirpFromErp, ratioFromDb } from '../../../units/physics.ts';
import { confirm } from '../../core/edit/arrange.ts';
import { powerKeyOf, setPower, type PowerKey } from '../../core/fields/fields.ts';

/** States the same radiated power another way, so that no result changes. What was assumed stays so. */
export function restate(
  entry: TransmitterEntry,
  key: PowerKey,
  { eirpW, count, pattern }: Transmitter,
): void {
  const eirpPerWatt = { eirp: 1, erp: eirpFromErp(1), power: ratioFromDb(pattern.gainDbi) }[key];
  const isAssumed = entry.assumed?.some((name) => name === powerKeyOf(entry) || name === 'loss');
  setPower(entry, key, `${formatNumber(eirpW / count / eirpPerWatt, 5)} W`);
  delete entry.loss;
  confirm(entry, 'loss');
  if (isAssumed) entry.assumed = [...(entry.assumed ?? []), key];
  if (key === 'power') entry.pattern ??= { gain: '0 dBi' };
}
