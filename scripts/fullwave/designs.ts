/** Lengths are in wavelengths. */
export interface ArrayDesign {
  kind: 'panel' | 'omni' | 'beamforming';
  rows: number;
  spacing: number;
  /** How far the end elements' voltage falls below the middle's, from 0 to 1. */
  taper?: number;
  tiltDeg?: number;
  /** Phase added to each row from the bottom up, which fills nulls. */
  phasesDeg?: number[];
  /** The top element's voltage over the bottom's, another way to fill nulls. */
  slope?: number;
  slantDeg?: number;
  columns?: number;
  steerDeg?: number;
  /** Vertical rods, or a mesh, a quarter wavelength behind the dipoles. `walls` turns its edges forwards. */
  reflector?: { type: 'rods' | 'mesh'; width: number; walls?: number };
  /** A mast this far behind the dipoles. */
  mast?: number;
  /** The radome is this much taller than the array, all of it above, as for the high band of a shared panel. */
  spare?: number;
}

export interface YagiDesign {
  kind: 'yagi';
  directors: number;
  spacing: number;
  directorLength: number;
  horizontal?: boolean;
}

export type Design = { name: string; mhz: number } & (ArrayDesign | YagiDesign);

const rods = (width: number, walls?: number): ArrayDesign['reflector'] => ({ type: 'rods', width, walls });
const mesh = (width: number, walls?: number): ArrayDesign['reflector'] => ({ type: 'mesh', width, walls });

// prettier-ignore
export const DESIGNS: Design[] = [
  { name: 'panel-700-short', mhz: 700, kind: 'panel', rows: 4, spacing: 0.8, tiltDeg: 6, reflector: rods(0.7) },
  { name: 'panel-900-nine', mhz: 900, kind: 'panel', rows: 9, spacing: 0.75, reflector: rods(0.9, 0.12) },
  { name: 'panel-800-tapered', mhz: 800, kind: 'panel', rows: 7, spacing: 0.88, taper: 0.45, tiltDeg: 10, reflector: rods(0.8) },

  { name: 'panel-1800-filled', mhz: 1800, kind: 'panel', rows: 10, spacing: 0.82, taper: 0.3, tiltDeg: 4, phasesDeg: [45, 20, 5, 0, 0, 0, 0, 5, 20, 45], reflector: rods(1, 0.24) },
  { name: 'panel-2100-slant', mhz: 2100, kind: 'panel', rows: 8, spacing: 0.85, taper: 0.2, tiltDeg: 6, slantDeg: 45, reflector: mesh(0.96) },
  { name: 'panel-1800-slant-filled', mhz: 1800, kind: 'panel', rows: 8, spacing: 0.9, tiltDeg: 2, slantDeg: -45, phasesDeg: [-40, -10, 0, 0, 0, 0, 10, 25], reflector: mesh(0.8, 0.16) },

  { name: 'panel-2600-long', mhz: 2600, kind: 'panel', rows: 14, spacing: 0.8, taper: 0.5, tiltDeg: 3, reflector: rods(0.9) },
  { name: 'panel-750-slant', mhz: 750, kind: 'panel', rows: 6, spacing: 0.7, tiltDeg: 12, slope: 0.6, slantDeg: 45, reflector: mesh(0.64) },
  { name: 'panel-3500-sloped', mhz: 3500, kind: 'panel', rows: 12, spacing: 0.68, tiltDeg: 8, slope: 1.8, reflector: rods(1.3, 0.24) },

  { name: 'panel-2100-shared', mhz: 2100, kind: 'panel', rows: 6, spacing: 0.9, tiltDeg: 5, spare: 4, reflector: rods(0.9) },
  { name: 'panel-450-pair', mhz: 450, kind: 'panel', rows: 2, spacing: 0.75, reflector: rods(0.75) },
  { name: 'panel-2300-narrow', mhz: 2300, kind: 'panel', rows: 7, spacing: 0.84, tiltDeg: 5, columns: 3, reflector: rods(1.8) },

  { name: 'omni-150-four', mhz: 150, kind: 'omni', rows: 4, spacing: 0.85 },
  { name: 'omni-900-tilted', mhz: 900, kind: 'omni', rows: 8, spacing: 0.75, tiltDeg: 5, taper: 0.3 },
  { name: 'omni-2400-filled', mhz: 2400, kind: 'omni', rows: 10, spacing: 0.62, tiltDeg: 3, phasesDeg: [-50, -20, 0, 0, 0, 0, 0, 0, -20, -50] },

  { name: 'omni-400-mast', mhz: 400, kind: 'omni', rows: 4, spacing: 0.92, tiltDeg: 4, mast: 0.25 },
  { name: 'omni-4900-long', mhz: 4900, kind: 'omni', rows: 12, spacing: 0.9, slope: 0.5 },
  { name: 'omni-220-pair', mhz: 220, kind: 'omni', rows: 2, spacing: 0.95, tiltDeg: 6 },

  { name: 'yagi-150-three', mhz: 150, kind: 'yagi', directors: 1, spacing: 0.2, directorLength: 0.43 },
  { name: 'yagi-1300-long', mhz: 1300, kind: 'yagi', directors: 12, spacing: 0.3, directorLength: 0.405 },
  { name: 'yagi-850-eight', mhz: 850, kind: 'yagi', directors: 6, spacing: 0.27, directorLength: 0.42 },

  { name: 'planar-3500-steered', mhz: 3500, kind: 'beamforming', rows: 6, spacing: 0.7, columns: 8, steerDeg: 30, tiltDeg: 6, reflector: rods(4.2) },
  { name: 'planar-2600-slant', mhz: 2600, kind: 'beamforming', rows: 4, spacing: 0.75, columns: 4, tiltDeg: 3, slantDeg: 45, reflector: mesh(2.24) },
  { name: 'planar-4700-steered', mhz: 4700, kind: 'beamforming', rows: 5, spacing: 0.66, columns: 7, steerDeg: -22, tiltDeg: 8, reflector: rods(3.7) },

  { name: 'yagi-2400-flat', mhz: 2400, kind: 'yagi', directors: 6, spacing: 0.32, directorLength: 0.41, horizontal: true },
  { name: 'panel-950-uneven', mhz: 950, kind: 'panel', rows: 8, spacing: 0.93, taper: 0.35, tiltDeg: 7, phasesDeg: [12, -18, 6, 15, -9, 4, -14, 30], reflector: rods(0.6) },
  { name: 'panel-620-wide', mhz: 620, kind: 'panel', rows: 5, spacing: 0.65, tiltDeg: 14, taper: 0.25, reflector: rods(0.45) },

  { name: 'panel-5500-narrow', mhz: 5500, kind: 'panel', rows: 8, spacing: 0.72, taper: 0.3, columns: 2, reflector: rods(1.4) },
  { name: 'yagi-450-flat', mhz: 450, kind: 'yagi', directors: 7, spacing: 0.25, directorLength: 0.415, horizontal: true },
  { name: 'yagi-170-flat', mhz: 170, kind: 'yagi', directors: 3, spacing: 0.22, directorLength: 0.425, horizontal: true },

  { name: 'planar-3700-steered', mhz: 3700, kind: 'beamforming', rows: 8, spacing: 0.62, columns: 6, steerDeg: -42, tiltDeg: 10, reflector: rods(3.2) },
  { name: 'yagi-2000-ten', mhz: 2000, kind: 'yagi', directors: 8, spacing: 0.34, directorLength: 0.395 },
  { name: 'panel-1500-filled', mhz: 1500, kind: 'panel', rows: 9, spacing: 0.78, taper: 0.2, tiltDeg: 6, phasesDeg: [-35, -15, -5, 0, 0, 0, 0, -10, -30], reflector: rods(0.85, 0.12) },

  { name: 'panel-820-broad', mhz: 820, kind: 'panel', rows: 6, spacing: 0.78, taper: 0.2, tiltDeg: 5, reflector: rods(1.45, 0.24) },
  { name: 'panel-890-twin', mhz: 890, kind: 'panel', rows: 4, spacing: 0.85, columns: 2, tiltDeg: 7, reflector: rods(1.5) },
];

/** Solved only once every constant had been settled. To tune on one, move it to `DESIGNS` and add another here. */
// prettier-ignore
export const UNSEEN_DESIGNS: Design[] = [
  { name: 'planar-3600-slant', mhz: 3600, kind: 'beamforming', rows: 4, spacing: 0.68, columns: 5, steerDeg: 18, tiltDeg: 7, slantDeg: 45, reflector: mesh(2.72) },
  { name: 'planar-2500-steered', mhz: 2500, kind: 'beamforming', rows: 7, spacing: 0.72, taper: 0.25, columns: 4, steerDeg: -33, tiltDeg: 4, reflector: rods(2.3) },
  { name: 'panel-680-slant', mhz: 680, kind: 'panel', rows: 5, spacing: 0.84, taper: 0.3, tiltDeg: 8, slantDeg: -45, phasesDeg: [20, 0, 0, 5, 30], reflector: mesh(0.64, 0.16) },
  { name: 'panel-1950-tall', mhz: 1950, kind: 'panel', rows: 11, spacing: 0.86, taper: 0.4, tiltDeg: 5, phasesDeg: [-30, -12, 0, 4, 0, -5, 0, 0, -6, -15, -38], reflector: rods(1.1, 0.12) },
  { name: 'omni-330-three', mhz: 330, kind: 'omni', rows: 3, spacing: 0.8, tiltDeg: 3, mast: 0.4 },
  { name: 'yagi-600-six', mhz: 600, kind: 'yagi', directors: 4, spacing: 0.24, directorLength: 0.425 },
  { name: 'panel-760-broad', mhz: 760, kind: 'panel', rows: 5, spacing: 0.8, tiltDeg: 4, slantDeg: 45, reflector: mesh(1.44) },
  { name: 'panel-940-twin', mhz: 940, kind: 'panel', rows: 6, spacing: 0.76, taper: 0.25, columns: 3, tiltDeg: 3, reflector: rods(1.5, 0.12) },
  { name: 'yagi-420-four', mhz: 420, kind: 'yagi', directors: 2, spacing: 0.18, directorLength: 0.435, horizontal: true },
];
