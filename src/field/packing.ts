// Tables hold 16-bit floats, the top half of a single: good to 0.017 dB, and two fit in a word.

/** Rows of equal length, one after another. */
export interface Grid {
  values: Float32Array;
  columns: number;
}

const single = new Float32Array(1);
const singleBits = new Uint32Array(single.buffer);

/** Keeps products of table values clear of denormals, which are a hundred times slower. */
const LEAST = 1e-15;

function bitsOf(value: number): number {
  single[0] = value > LEAST ? value : LEAST;
  return singleBits[0];
}

/** The kernel reads the whole word as `high`, so `high` is rounded with `low` already in place. */
function wordOf(high: number, low: number): number {
  const lowBits = low > LEAST ? (bitsOf(low) + 0x8000) >>> 16 : 0;
  return ((bitsOf(high) - lowBits + 0x8000) & 0xffff0000) | lowBits;
}

/** Each node is followed by the node one row further out, so that a cell's four corners are adjacent. */
export function packProfile(shaped: Grid, even: Grid): Uint32Array {
  const { columns, values } = shaped;
  const words = new Uint32Array(2 * values.length);
  for (let i = 0; i < values.length; i++) words[2 * i] = wordOf(values[i], even.values[i]);
  for (let i = 0; i < values.length; i++)
    words[2 * i + 1] = words[2 * (i + columns < values.length ? i + columns : i)];
  return words;
}

/** Each word holds a node, and the node one row further out. */
export function packAzimuth({ values, columns }: Grid): Uint32Array {
  const words = new Uint32Array(values.length);
  for (let i = 0; i < values.length; i++) {
    words[i] = wordOf(
      values[i],
      values.length === columns ? 0 : values[i + columns < values.length ? i + columns : i],
    );
  }
  return words;
}

/** For each row of cells, a binary tree of their extremes. A leaf covers two cells. */
export interface Tree {
  entries: Uint16Array;
  leaves: number;
}

/**
 * An entry is the highest `shaped` and `even`, then the lowest with their bits inverted, so that one vector
 * maximum merges all four. `wordsPerNode` tells a profile (2) from an azimuth table (1).
 */
export function treeOf(words: Uint32Array, columns: number, wordsPerNode: 1 | 2): Tree {
  const rows = words.length / wordsPerNode / columns;
  const leaves = 2 ** Math.ceil(Math.log2((columns - 1) / 2));
  const entries = new Uint16Array(rows * leaves * 8);
  for (let row = 0; row < rows; row++) {
    const start = row * leaves * 8;
    for (let leaf = 0; 2 * leaf < columns - 1; leaf++) {
      const from = (row * columns + 2 * leaf) * wordsPerNode;
      const to = (row * columns + Math.min(2 * leaf + 3, columns)) * wordsPerNode;
      fillLeaf(entries, start + 4 * (leaves + leaf), words, from, to, wordsPerNode === 1 && rows > 1);
    }
    for (let node = leaves - 1; node > 0; node--) {
      for (let k = 0; k < 4; k++) {
        entries[start + 4 * node + k] = Math.max(
          entries[start + 8 * node + k],
          entries[start + 8 * node + 4 + k],
        );
      }
    }
  }
  return { entries, leaves };
}

function fillLeaf(
  entries: Uint16Array,
  at: number,
  words: Uint32Array,
  from: number,
  to: number,
  merged: boolean,
): void {
  let mostHigh = 0,
    mostLow = 0,
    leastHigh = 0xffff,
    leastLow = 0xffff;
  for (let i = from; i < to; i++) {
    const high = words[i] >>> 16;
    const low = words[i] & 0xffff;
    mostHigh = Math.max(mostHigh, low > 0 ? high + 1 : high);
    leastHigh = Math.min(leastHigh, high);
    mostLow = Math.max(mostLow, low);
    leastLow = Math.min(leastLow, low);
  }
  entries[at] = merged ? Math.max(mostHigh, mostLow) : mostHigh;
  entries[at + 1] = mostLow;
  entries[at + 2] = ~(merged ? Math.min(leastHigh, leastLow) : leastHigh);
  entries[at + 3] = ~leastLow;
}
