import type { Vec2 } from '../geometry/vectors.ts';
import { BODY_HEIGHT_M, governingOverBodies } from '../field/body.ts';
import type { Emitter } from '../field/emitter.ts';
import { Kernel, type Levels } from '../field/kernel.ts';
import { LANE_OF_TIER, tiersFromLanes } from '../field/lanes.ts';
import { perTier, type PerTier, type Tier } from '../rules/standard.ts';
import type { Rectangle } from '../geometry/region.ts';

/** What is known of the level over a rectangle in plan. */
export interface Outlook {
  low: number;
  high: number;
  /** The size of the finest structure that matters there. */
  detailM: number;
}

/** One for the thread, because it keeps the gain tables. */
let shared: Kernel | undefined;

/** The fast reading of some emitters on a level plane: of bodies that stand on it, or of points that lie in it. */
export class Gauge {
  readonly emitters: readonly Emitter[];
  readonly z: number;
  readonly body: boolean;
  /** The most by which a limit on the peak can make a level exceed the highest point value. */
  readonly #peakRatio: PerTier<number>;
  readonly #own?: Kernel;

  /** Gauges that take turns reload the thread's kernel each time. A kernel of its own spares one of them that. */
  constructor(emitters: readonly Emitter[], z: number, body = true, kernel?: Kernel) {
    this.#own = kernel;
    this.emitters = emitters;
    this.z = z;
    this.body = body;
    this.#peakRatio = perTier((tier) =>
      emitters.reduce(
        (most, each) =>
          Math.max(most, each.peakWeights[LANE_OF_TIER[tier]] / each.weights[LANE_OF_TIER[tier]] || 0),
        1,
      ),
    );
  }

  /** The same plane, with other emitters. */
  with(emitters: readonly Emitter[]): Gauge {
    return new Gauge(emitters, this.z, this.body);
  }

  /** Shares of each limit: 1 is the limit. */
  levels(points: readonly Vec2[]): Levels {
    const xyz = new Float64Array(3 * points.length);
    for (let i = 0; i < points.length; i++) {
      xyz[3 * i] = points[i][0];
      xyz[3 * i + 1] = points[i][1];
      xyz[3 * i + 2] = this.z;
    }
    return tiersFromLanes(this.body ? governingOverBodies(this.#kernel, xyz) : this.#kernel.sum(xyz));
  }

  /** Over a rectangle about x, y. An emitter that varies by less than `slight` there sets no detail. */
  outlook(x: number, y: number, halfX: number, halfY: number, tier: Tier, slight: number): Outlook {
    const { frames, origin } = this.#kernel;
    const halfZ = this.body ? BODY_HEIGHT_M / 2 : 0;
    const index = tier === 'public' ? 0 : 1;
    const [budget, otherBudget] = index === 0 ? [slight, 1e30] : [1e30, slight];
    const z = this.z + halfZ - origin[2];
    frames.narrow(1, x - origin[0], y - origin[1], z, halfX, halfY, halfZ, budget, otherBudget);
    return {
      low: frames.low(1, index),
      high: frames.high(1, index) * this.#peakRatio[tier],
      detailM: frames.detail(1),
    };
  }

  /** No level in the rectangle is higher. */
  highestIn({ min, max }: Rectangle, tier: Tier): number {
    const [halfX, halfY] = [(max[0] - min[0]) / 2, (max[1] - min[1]) / 2];
    return this.outlook(min[0] + halfX, min[1] + halfY, halfX, halfY, tier, 0).high;
  }

  get #kernel(): Kernel {
    const kernel = this.#own ?? (shared ??= new Kernel());
    return kernel.emitters === this.emitters ? kernel : kernel.load(this.emitters);
  }
}
