import { wm2FromAm, wm2FromVm } from '../units/physics.ts';
import type { Band } from './standard.ts';

export const band = (fromMHz: number, toMHz: number, limitWm2: Band['limitWm2']): Band => ({
  fromMHz,
  toMHz,
  limitWm2,
});

/** For rows that give no power density: the stricter of E in V/m and H in A/m. */
export const fields = (vm: number, am: number): number => Math.min(wm2FromVm(vm), wm2FromAm(am));
