import { boxAround, clamp, distanceIn3d, grownInPlan, type Box, type Vec3 } from '../../geometry/vectors.ts';
import type { Scene } from '../../scene/scene.ts';
import { Clearance } from '../clearance.ts';
import type { Cell, Extent } from './extent.ts';

/** Each round of a ternary search keeps two thirds, so this many leave a millionth of a leg. */
const TERNARY_ROUNDS = 35;

/** A line of feet. Where it passes too near a housing, the body leans out to the clearance, since it must get by. */
export class Polyline implements Extent {
  readonly box: Box;
  readonly lengthM: number;
  /** How far along it each of its points is. */
  readonly stationsM: number[] = [0];
  readonly clearance: Clearance;
  readonly #path: Vec3[];
  readonly #scene: Scene;

  constructor(path: Vec3[], scene: Scene) {
    this.#path = path;
    this.#scene = scene;
    for (let i = 1; i < path.length; i++)
      this.stationsM.push(this.stationsM[i - 1] + distanceIn3d(path[i - 1], path[i]));
    this.lengthM = this.stationsM[path.length - 1];
    this.clearance = new Clearance(scene, boxAround(path));
    this.box = this.#withLean(boxAround(path));
  }

  /** Where the feet are at a distance along it. */
  feetAt(alongM: number): Vec3 | undefined {
    return this.clearance.clearOf(this.onLine(alongM));
  }

  /** The line itself, whatever is in the way. */
  onLine(alongM: number): Vec3 {
    const { stationsM } = this;
    const leg = clamp(
      stationsM.findLastIndex((each) => each <= alongM),
      0,
      stationsM.length - 2,
    );
    return this.#onLeg(
      leg,
      clamp((alongM - stationsM[leg]) / (stationsM[leg + 1] - stationsM[leg]) || 0, 0, 1),
    );
  }

  /** How far along it the nearest part to a point is. */
  alongMOf(point: Vec3): number {
    let [bestM, least] = [0, Infinity];
    for (let leg = 0; leg < this.#path.length - 1; leg++) {
      const [a, b] = [this.#path[leg], this.#path[leg + 1]];
      const legM = this.stationsM[leg + 1] - this.stationsM[leg];
      const share = clamp(
        a.reduce((sum, v, k) => sum + (point[k] - v) * (b[k] - v), 0) / legM ** 2 || 0,
        0,
        1,
      );
      const distanceM = distanceIn3d(point, this.#onLeg(leg, share));
      if (distanceM < least) [bestM, least] = [this.stationsM[leg] + share * legM, distanceM];
    }
    return bestM;
  }

  cells(): Cell[] {
    return [this.#cell(0, this.lengthM)];
  }

  nearest(point: Vec3): Vec3 | undefined {
    return this.feetAt(this.alongMOf(point));
  }

  around(at: Vec3, stepM: number): Vec3[] {
    const alongM = this.alongMOf(at);
    return [this.feetAt(alongM - stepM), this.feetAt(alongM + stepM)].filter((each) => each !== undefined);
  }

  leastOf(distanceM: (at: Vec3) => number): number {
    const leastOn = (leg: number): number => {
      const at = (share: number): number => distanceM(this.#onLeg(leg, share));
      let [from, to] = [0, 1];
      for (let round = 0; round < TERNARY_ROUNDS; round++) {
        const third = (to - from) / 3;
        if (at(from + third) < at(to - third)) to -= third;
        else from += third;
      }
      return at(from);
    };
    return Math.min(...this.#path.slice(1).map((_, leg) => leastOn(leg)));
  }

  #onLeg(leg: number, share: number): Vec3 {
    return this.#path[leg].map((v, k) => v + share * (this.#path[leg + 1][k] - v)) as Vec3;
  }

  /** A body leans out by no more than the housing's width and the clearance on both sides. */
  #withLean(line: Box): Box {
    if (this.clearance.housings.length === 0) return line;
    const widthsM = new Clearance(this.#scene, line).housings.map(
      ({ box: { min, max } }) => Math.hypot(max[0] - min[0], max[1] - min[1]) + 2.1 * this.#scene.clearanceM,
    );
    return grownInPlan(line, Math.max(0, ...widthsM));
  }

  #cell(i: number, sizeM: number): Cell {
    const [fromM, toM] = [i * sizeM, (i + 1) * sizeM];
    const corners = this.#path.filter((_, n) => this.stationsM[n] > fromM && this.stationsM[n] < toM);
    return {
      box: this.#withLean(boxAround([this.onLine(fromM), ...corners, this.onLine(toM)])),
      sizeM,
      index: [i, 0, 0],
      pointAt: () => this.feetAt(fromM + sizeM / 2),
      split: () => [this.#cell(2 * i, sizeM / 2), this.#cell(2 * i + 1, sizeM / 2)],
    };
  }
}
