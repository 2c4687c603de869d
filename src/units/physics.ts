export const FREE_SPACE_OHMS = 376.730313;
/** Gain of a half-wave dipole: dBi = dBd + 2.15, and EIRP = 1.64 × ERP. */
export const DIPOLE_DBI = 2.15;
export const METRES_PER_FOOT = 0.3048;

export const ratioFromDb = (db: number): number => 10 ** (db / 10);
export const dbFromRatio = (ratio: number): number => 10 * Math.log10(ratio);
export const eirpFromErp = (erpW: number): number => erpW * ratioFromDb(DIPOLE_DBI);
export const erpFromEirp = (eirpW: number): number => eirpW / ratioFromDb(DIPOLE_DBI);
export const wavelengthMFromMHz = (mhz: number): number => 299.792458 / mhz;

/** Plane-wave equivalents. */
export const wm2FromVm = (vm: number): number => (vm * vm) / FREE_SPACE_OHMS;
export const wm2FromAm = (am: number): number => am * am * FREE_SPACE_OHMS;
export const vmFromWm2 = (wm2: number): number => Math.sqrt(wm2 * FREE_SPACE_OHMS);
