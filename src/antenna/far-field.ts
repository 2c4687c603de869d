import { degFromRad, radFromDeg } from '../base/geometry.ts';
import { ratioFromDb } from '../units/physics.ts';
import { beamOf, readerOf, type CutReader } from './cut.ts';
import { MIN_RANGE_M, type FieldModel } from './field-model.ts';
import type { PatternSource } from './pattern.ts';
import type { Radiator } from './radiator.ts';

interface Cuts {
  horizontal: CutReader;
  vertical: CutReader;
  narrowestDeg: number;
}

function cutsOf(pattern: PatternSource): Cuts {
  if (pattern.type === 'gain') return { horizontal: () => 1, vertical: () => 1, narrowestDeg: 360 };
  if (pattern.type === 'measured') {
    const [{ horizontal, vertical }] = pattern.beams;
    const narrowestDeg = Math.min(beamOf(horizontal).widthDeg, beamOf(vertical).widthDeg);
    return { horizontal: readerOf(horizontal), vertical: readerOf(vertical), narrowestDeg };
  }
  const { horizontalBeamwidthDeg: across = 360, verticalBeamwidthDeg: down = 360 } = pattern;
  const lobe = (offDeg: number, widthDeg: number, floorDb: number): number =>
    widthDeg >= 360 ? 1 : ratioFromDb(-Math.min(12 * (offDeg / widthDeg) ** 2, floorDb));
  return {
    horizontal: (deg) => lobe(deg, across, pattern.frontToBackDb ?? 25),
    vertical: (deg) => lobe(deg - pattern.electricalTiltDeg.from, down, 15),
    narrowestDeg: Math.min(across, down),
  };
}

/** Gain minus horizontal loss minus vertical loss, over 4πr². */
export function farFieldModel({ pattern, maxPatternLossDb, kind, size }: Radiator): FieldModel {
  const gain = ratioFromDb(pattern.gainDbi);
  const { horizontal, vertical, narrowestDeg } = cutsOf(pattern);
  const columns = 2 ** Math.ceil(Math.log2(Math.max(4096, 8000 / narrowestDeg)));
  return {
    terms: [
      {
        chart: {
          shape: 'line',
          axis: 'vertical',
          focalM: 0,
          nearM: 1,
          farM: 1,
          rowsPerOctave: 2,
          columns,
          azimuthColumns: columns,
          azimuthVaries: false,
        },
        profile: (offAxis, along) => ({
          shaped:
            (gain * vertical(degFromRad(Math.atan2(-along, offAxis)))) /
            (4 * Math.PI * Math.max(MIN_RANGE_M ** 2, offAxis ** 2 + along ** 2)),
          even: 0,
        }),
        around: (azimuth) => horizontal(degFromRad(azimuth)),
        floorGain: maxPatternLossDb === undefined ? 0 : gain * ratioFromDb(-maxPatternLossDb),
      },
    ],
    kind: kind ?? 'omni',
    size,
    beamwidthRad: radFromDeg(narrowestDeg),
    farFieldM: 0,
    isBound: () => false,
    method: 'Far-field formula.',
    warnings: [],
  };
}
