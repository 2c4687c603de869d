import { create, unitDependencies } from 'mathjs';

const math = create({ unitDependencies });
const factors = new Map<string, number>();

/** How many of the unit `to` make one `from`. Both are spelt as mathjs spells them. */
export function factorBetween(from: string, to: string): number {
  const key = `${from}>${to}`;
  let factor = factors.get(key);
  if (factor === undefined) {
    factor = math.unit(1, from).toNumber(to);
    factors.set(key, factor);
  }
  return factor;
}
