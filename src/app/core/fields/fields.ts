import type { AntennaEntry, TransmitterEntry } from '../../../site/schema/antenna.ts';
import type { PatternEntry } from '../../../site/schema/pattern.ts';
import type { LengthUnit } from '../../../units/format.ts';
import { metresFromText } from '../../../units/parse.ts';
import { confirm } from '../edit/arrange.ts';
import { metresIn } from '../tools/typed-place.ts';
import { textOfLength } from '../ui/typed-text.ts';

/** One editable value of an antenna or a transmitter, the same in the inspector and in the table. */
export interface Field<Entry> {
  label: string;
  /** Its name in an entry's `assumed` list. */
  key: string;
  /** Added to a bare number. */
  unit?: string;
  suffix?: string;
  placeholder?: string;
  step?: number;
  read(entry: Entry, units: LengthUnit): string | number | undefined;
  /** Empty text clears the value. The site's schema is what checks the result. */
  write(entry: Entry, text: string, units: LengthUnit): void;
}

type Looks = Pick<Field<unknown>, 'unit' | 'suffix' | 'placeholder' | 'step'>;
type Values = Record<string, unknown>;

const ANGLE = { suffix: '°', step: 1 };
const POWER_LABELS = { power: 'Power', erp: 'ERP', eirp: 'EIRP' };
export type PowerKey = keyof typeof POWER_LABELS;

/** A plain number is stored as one, as a person would write it in the file. */
function set(values: object, key: string, text: string, isText = false): void {
  if (text === '') delete (values as Values)[key];
  else (values as Values)[key] = !isText && /^-?\d{1,9}(\.\d{1,2})?$/.test(text) ? Number(text) : text;
}

const lengthText = (typed: string | number | undefined, units: LengthUnit): string | undefined =>
  typed === undefined ? undefined : textOfLength(metresFromText(typed), units);

function own<Entry extends object>(
  label: string,
  key: keyof Entry & string,
  looks: Looks = {},
  isText = false,
): Field<Entry> {
  return {
    label,
    key,
    ...looks,
    read: (entry) => entry[key] as string | number | undefined,
    write: (entry, text) => set(entry, key, text, isText),
  };
}

const coordinate = (label: string, axis: number): Field<AntennaEntry> => ({
  label,
  key: 'position',
  step: 0.1,
  read: ({ position }, units) => lengthText(position[axis], units),
  write: ({ position }, text, units) => void (position[axis] = metresIn(text, units)),
});

const extent = (label: string, key: 'height' | 'width' | 'depth' | 'diameter'): Field<AntennaEntry> => ({
  label,
  key: 'size',
  step: 0.1,
  placeholder: 'Estimated',
  read: ({ size }, units) => lengthText(size?.[key], units),
  write: (entry, text, units) => {
    entry.size ??= {};
    if (text === '') delete entry.size[key];
    else entry.size[key] = metresIn(text, units);
  },
});

const angle = (label: string, key: 'azimuthDeg' | 'downtiltDeg'): Field<AntennaEntry> => ({
  ...own<AntennaEntry>(label, key, ANGLE),
  read: (entry) => entry[key] ?? 0,
});

export const ANTENNA_FIELDS = {
  operator: own<AntennaEntry>('Operator', 'operator', {}, true),
  model: own<AntennaEntry>('Make and model', 'model', {}, true),
  east: coordinate('East', 0),
  north: coordinate('North', 1),
  height: coordinate('Height', 2),
  azimuth: angle('Azimuth', 'azimuthDeg'),
  downtilt: angle('Downtilt', 'downtiltDeg'),
  length: extent('Length', 'height'),
  width: extent('Width', 'width'),
  depth: extent('Depth', 'depth'),
  diameter: extent('Diameter', 'diameter'),
};

export const powerKeyOf = ({ erp, eirp }: TransmitterEntry): PowerKey =>
  erp !== undefined ? 'erp' : eirp !== undefined ? 'eirp' : 'power';

export function setPower(entry: TransmitterEntry, key: PowerKey, text: string): void {
  for (const each of ['power', 'erp', 'eirp'] as const) delete entry[each];
  entry[key] = text;
  confirm(entry, 'power', 'erp', 'eirp');
}

/** "2 kW ERP" also changes what the figure stands for. */
export const powerField = (key: PowerKey): Field<TransmitterEntry> => ({
  label: POWER_LABELS[key],
  key,
  step: 1,
  read: (entry) => entry[key],
  write: (entry, text) => {
    const named = /\s(erp|eirp)$/i.exec(text);
    if (named) setPower(entry, named[1].toLowerCase() as PowerKey, text.slice(0, named.index).trim());
    else setPower(entry, key, text);
  },
});

const ofPattern = (
  label: string,
  key: keyof PatternEntry,
  looks: Looks,
  isText = false,
): Field<TransmitterEntry> => ({
  label,
  key,
  ...looks,
  read: ({ pattern }) => pattern?.[key] as string | number | undefined,
  write: (entry, text) => {
    set((entry.pattern ??= {}), key, text, isText);
    if (Object.keys(entry.pattern).length === 0) delete entry.pattern;
  },
});

export const TRANSMITTER_FIELDS = {
  name: own<TransmitterEntry>('Band name', 'name', {}, true),
  frequency: own<TransmitterEntry>('Frequency', 'frequency', {}, true),
  count: own<TransmitterEntry>('Count', 'count', { step: 1, placeholder: '1' }),
  loss: own<TransmitterEntry>('Loss', 'loss', { unit: 'dB', step: 0.1, placeholder: '0 dB' }),
  duty: own<TransmitterEntry>('Duty cycle', 'duty', { placeholder: '100%' }),
  powerReduction: own<TransmitterEntry>('Power reduction factor', 'powerReduction', { placeholder: '100%' }),
  gain: ofPattern('Gain', 'gain', { step: 0.5 }, true),
  across: ofPattern('Horizontal beamwidth', 'horizontalBeamwidthDeg', ANGLE),
  down: ofPattern('Vertical beamwidth', 'verticalBeamwidthDeg', ANGLE),
  electricalTilt: ofPattern('Electrical tilt', 'electricalTiltDeg', ANGLE),
  frontToBack: ofPattern('Front-to-back ratio', 'frontToBack', { unit: 'dB', step: 1 }),
  scanAcross: ofPattern('Horizontal scan range', 'horizontalScanDeg', { suffix: '°' }),
  scanDown: ofPattern('Vertical scan range', 'verticalScanDeg', { suffix: '°' }),
  /** Both times in one field, since the file takes neither without the other. */
  keying: {
    label: 'Time on / off',
    key: 'onTime',
    placeholder: '1 min / 5 min',
    read: ({ onTime, offTime }) => (onTime === undefined ? '' : `${onTime} / ${offTime}`),
    write: (entry, text) => {
      const [on, ...off] = text.split('/');
      set(entry, 'onTime', on.trim(), true);
      set(entry, 'offTime', off.join('/').trim(), true);
    },
  } satisfies Field<TransmitterEntry>,
};
