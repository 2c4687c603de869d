// Shields as the kernel's `Shield` and `Side` records.
import { RECORDS, type KernelMemory } from '../../workers/kernel/memory.ts';
import { boundsOf } from '../geometry/polygon.ts';
import type { Vec3 } from '../geometry/vectors.ts';
import { heightsShieldedBy, shieldsAgainst, type Shield } from '../propagation/shield.ts';
import type { Emitter } from './emitter.ts';

/** These fields of a `Group`. */
type ShieldList = Record<'shields' | 'shieldCount' | 'nearShields', number>;

/** Writes each shield once, and each list of them once, however many antennas they stand against. */
export class ShieldRecords {
  readonly #memory: KernelMemory;
  readonly #origin: Vec3;
  readonly #addresses = new Map<Shield, number>();
  readonly #lists = new Map<string, ShieldList>();

  constructor(memory: KernelMemory, origin: Vec3) {
    this.#memory = memory;
    this.#origin = origin;
  }

  listFor({ propagation, position }: Emitter): ShieldList {
    const addresses = shieldsAgainst(propagation.shields ?? [], position).map((shield) => {
      if (!this.#addresses.has(shield)) this.#addresses.set(shield, this.#write(shield));
      return this.#addresses.get(shield) as number;
    });
    const key = addresses.join();
    const list = this.#lists.get(key) ?? {
      shields: this.#memory.addWords(addresses),
      shieldCount: addresses.length,
      // One word more, so that even empty lists have an address of their own.
      nearShields: this.#memory.allocate(4 * (addresses.length + 1)),
    };
    this.#lists.set(key, list);
    return list;
  }

  #write(shield: Shield): number {
    const { outline, holes = [], base, top, throughWall, throughRoof, isAround } = shield;
    const [x0, y0, z0] = this.#origin;
    const sides = [outline, ...holes].flatMap((ring) =>
      ring.map(([x, y], i) => {
        const [toX, toY] = ring[(i + 1) % ring.length];
        return { fromX: x - x0, fromY: y - y0, toX: toX - x0, toY: toY - y0 };
      }),
    );
    const { min, max } = boundsOf(outline);
    const heights = heightsShieldedBy(shield);
    return this.#memory.add(RECORDS.Shield, [
      {
        base: base - z0,
        top: top - z0,
        throughWall,
        throughRoof,
        sides: this.#memory.add(RECORDS.Side, sides),
        sideCount: sides.length,
        isAround: Number(isAround),
        west: min[0] - x0,
        east: max[0] - x0,
        south: min[1] - y0,
        north: max[1] - y0,
        lowest: heights.from - z0,
        highest: heights.to - z0,
      },
    ]);
  }
}
