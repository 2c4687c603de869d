import type { Assessment } from '../../analysis/assessment.ts';
import { cellCentres } from '../../geometry/grid.ts';
import { csvFileFrom } from '../../formats/csv-writer.ts';
import { lengthIn, type LengthUnit } from '../../units/format.ts';

/** Every area's map, behind its barriers too: one row for each cell whose centre is on the floor, for a person standing there. */
export function mapsCsvFrom({ areas, floors, operators }: Assessment, units: LengthUnit): string {
  const length = (metres: number): number => Number(lengthIn(metres, units).toFixed(4));
  const level = (value: number): number => Number(value.toPrecision(6));
  const behindBarriers = floors.filter(({ kind, within }) => kind === 'area' && within !== undefined);
  const rows = [...areas, ...behindBarriers].flatMap(({ id, within, z, map }) => {
    if (!map) return [];
    return cellCentres(map).flatMap(([x, y], n) => {
      if (!map.onFloor[n]) return [];
      const minutes = map.stay?.minutes[n] ?? Infinity;
      const { public: forPublic, occupational } = map.percent;
      const stay = minutes === Infinity ? undefined : Math.floor(100 * minutes) / 100;
      return [
        [
          within ?? id,
          ...[x, y, z].map(length),
          level(forPublic[n]),
          level(occupational[n]),
          operators[map.leader[n]],
          stay,
        ],
      ];
    });
  });
  // Bare x, y and z are metres, as `probe` reads them.
  const axes = ['x', 'y', 'z'].map((axis) => (units === 'm' ? axis : `${axis} (ft)`));
  return csvFileFrom([
    ['area', ...axes, 'publicPercent', 'occupationalPercent', 'leadingOperator', 'stayMinutes'],
    ...rows,
  ]);
}
