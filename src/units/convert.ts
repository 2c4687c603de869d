import * as mathjs from 'mathjs';

interface UnitClass {
  new (value: number, unit: string): { toNumber(unit: string): number };
}

/** mathjs exports a factory for each of its classes, and declares no types for them. */
type Factories = Record<'createUnitClass', (dependencies: object) => unknown>;

// Given plain arithmetic, because mathjs's own brings its matrices and big numbers, and slows every start.
const Unit = (mathjs as unknown as Factories).createUnitClass({
  config: { number: 'number' },
  addScalar: (a: number, b: number) => a + b,
  subtractScalar: (a: number, b: number) => a - b,
  multiplyScalar: (a: number, b: number) => a * b,
  divideScalar: (a: number, b: number) => a / b,
  equal: (a: number, b: number) => a === b,
  pow: Math.pow,
  abs: Math.abs,
  fix: Math.trunc,
  round: Math.round,
  isNumeric: Number.isFinite,
  format: String,
  number: Number,
  BigNumber: Number,
  // Only reactive power and degrees Fahrenheit are defined with these, and neither is a unit here.
  Complex: Object,
  Fraction: Object,
}) as UnitClass;

const factors = new Map<string, number>();

/** How many of the unit `to` make one `from`. Both are spelt as mathjs spells them. */
export function factorBetween(from: string, to: string): number {
  const key = `${from}>${to}`;
  let factor = factors.get(key);
  if (factor === undefined) {
    factor = new Unit(1, from).toNumber(to);
    factors.set(key, factor);
  }
  return factor;
}
