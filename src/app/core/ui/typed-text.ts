import { lengthIn, type LengthUnit } from '../../../units/format.ts';

/** Adds `unit` to a bare number. */
export const withUnit = (text: string, unit: string | undefined): string =>
  unit && /^[-+−]?[\d.,]+$/.test(text.trim()) ? `${text.trim()} ${unit}` : text;

/** A length as a field shows it for editing. */
export const textOfLength = (metres: number, units: LengthUnit): string =>
  `${Number(lengthIn(metres, units).toFixed(2))} ${units}`;
