import { RECORDS } from './binary.ts';

interface Layout {
  bytes: number;
  fields: Record<string, { at: number; kind: 'float' | 'word' | 'vector' }>;
}

/** A value for every field of a record: a number, an address, or four numbers for a vector. */
export type ValuesOf<Record extends Layout> = {
  [Name in keyof Record['fields']]: Record['fields'][Name]['kind'] extends 'vector'
    ? readonly number[]
    : number;
};

export { RECORDS };

/** Fixed by WebAssembly. */
const PAGE_BYTES = 65_536;
const VECTOR_BYTES = 16;

/** The part of the kernel's memory that its caller lays out, as a stack. Growing replaces the views, so never keep them. */
export class KernelMemory {
  floats!: Float32Array;
  words!: Int32Array;
  /** Where the next allocation goes. Set it back to free everything since. */
  top: number;
  readonly #memory: WebAssembly.Memory;

  constructor(memory: WebAssembly.Memory, start: number) {
    this.#memory = memory;
    this.top = start;
    this.#view();
  }

  allocate(bytes: number): number {
    const address = VECTOR_BYTES * Math.ceil(this.top / VECTOR_BYTES);
    this.top = address + bytes;
    const { byteLength } = this.floats;
    if (this.top > byteLength) {
      // Growing is slow, so take a quarter more than is there. Untouched pages cost nothing.
      this.#memory.grow(Math.ceil((this.top - byteLength + byteLength / 4) / PAGE_BYTES));
      this.#view();
    }
    return address;
  }

  write<Record extends Layout>(address: number, { fields }: Record, values: ValuesOf<Record>): void {
    const { floats, words } = this;
    for (const name in fields) {
      const { at, kind } = fields[name];
      const index = (address + at) / 4;
      if (kind === 'vector') floats.set(values[name] as readonly number[], index);
      else (kind === 'float' ? floats : words)[index] = values[name] as number;
    }
  }

  /** Records one after another. Gives the address of the first. */
  add<Record extends Layout>(layout: Record, records: readonly ValuesOf<Record>[]): number {
    const address = this.allocate(records.length * layout.bytes);
    records.forEach((values, n) => this.write(address + n * layout.bytes, layout, values));
    return address;
  }

  addArray(array: ArrayBufferView): number {
    const address = this.allocate(array.byteLength);
    new Uint8Array(this.floats.buffer).set(
      new Uint8Array(array.buffer, array.byteOffset, array.byteLength),
      address,
    );
    return address;
  }

  addFloats(values: readonly number[]): number {
    const address = this.allocate(4 * values.length);
    this.floats.set(values, address / 4);
    return address;
  }

  addWords(values: readonly number[]): number {
    const address = this.allocate(4 * values.length);
    this.words.set(values, address / 4);
    return address;
  }

  #view(): void {
    this.floats = new Float32Array(this.#memory.buffer);
    this.words = new Int32Array(this.#memory.buffer);
  }
}
