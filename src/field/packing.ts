// Tables hold 16-bit floats, the top half of a single: good to 0.017 dB, and two fit in a word.

/** Rows of equal length, one after another. */
export interface Grid {
  values: Float32Array;
  columns: number;
}

/** The bits of 1e-15. It keeps products of table values clear of denormals, which are a hundred times slower. */
const LEAST_BITS = 0x26901d7d;

/** Positive floats order as their bits do. */
const bitsOf = (values: Float32Array): Int32Array =>
  new Int32Array(values.buffer, values.byteOffset, values.length);

/** The kernel reads the whole word as `high`, so `high` is rounded with `low` already in place. */
function wordOf(high: number, low: number): number {
  const lowBits = low > LEAST_BITS ? (low + 0x8000) >> 16 : 0;
  return ((Math.max(high, LEAST_BITS) - lowBits + 0x8000) & 0x7fff0000) | lowBits;
}

/** Each node is followed by the node one row further out, so that a cell's four corners are adjacent. */
export function packProfile(directional: Grid, omnidirectional: Grid): Uint32Array {
  const { columns, values } = directional;
  const words = new Uint32Array(2 * values.length);
  const [high, low] = [bitsOf(values), bitsOf(omnidirectional.values)];
  for (let start = 0; start < values.length; start += columns) packRow(high, low, start, columns, words);
  return words;
}

function packRow(
  high: Int32Array,
  low: Int32Array,
  start: number,
  columns: number,
  words: Uint32Array,
): void {
  const inwards = Math.min(start, columns);
  for (let i = start; i < start + columns; i++) {
    const word = wordOf(high[i], low[i]);
    words[2 * i] = words[2 * i + 1] = words[2 * (i - inwards) + 1] = word;
  }
}

/** Each word holds a node, and the node one row further out. */
export function packAzimuth({ values, columns }: Grid): Uint32Array {
  const bits = bitsOf(values);
  const further = new Int32Array(bits.length);
  if (bits.length > columns) {
    further.set(bits);
    further.copyWithin(0, columns);
  }
  const words = new Uint32Array(bits.length);
  for (let i = 0; i < bits.length; i++) words[i] = wordOf(bits[i], further[i]);
  return words;
}

/** For each row of cells, a binary tree of their extremes. A leaf covers two cells. */
export interface Tree {
  entries: Uint16Array;
  leaves: number;
}

/**
 * An entry is the highest `directional` and `omnidirectional`, then the lowest with their bits inverted, so that one vector
 * maximum merges all four. `wordsPerNode` tells a profile (2) from an azimuth table (1).
 */
export function treeOf(words: Uint32Array, columns: number, wordsPerNode: 1 | 2): Tree {
  const rows = words.length / wordsPerNode / columns;
  const leaves = 2 ** Math.ceil(Math.log2((columns - 1) / 2));
  const entries = new Uint16Array(rows * leaves * 8);
  for (let row = 0; row < rows; row++) {
    const tree = entries.subarray(row * leaves * 8);
    const nodes = words.subarray(row * columns * wordsPerNode, (row + 1) * columns * wordsPerNode);
    fillLeaves(tree, leaves, nodes, wordsPerNode, wordsPerNode === 1 && rows > 1);
    fillBranches(tree, leaves, columns >> 1);
  }
  return { entries, leaves };
}

function fillLeaves(
  tree: Uint16Array,
  leaves: number,
  words: Uint32Array,
  wordsPerNode: number,
  merged: boolean,
): void {
  for (let from = 0, at = 4 * leaves; from < words.length - wordsPerNode; from += 2 * wordsPerNode, at += 4) {
    const to = Math.min(from + 3 * wordsPerNode, words.length);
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
    tree[at] = Math.max(mostHigh, merged ? mostLow : 0);
    tree[at + 1] = mostLow;
    tree[at + 2] = ~Math.min(leastHigh, merged ? leastLow : 0xffff);
    tree[at + 3] = ~leastLow;
  }
}

/** Only the first `used` leaves hold anything, and the branches above the others stay empty. */
function fillBranches(tree: Uint16Array, leaves: number, used: number): void {
  for (let first = leaves >> 1, count = (used + 1) >> 1; first > 0; first >>= 1, count = (count + 1) >> 1) {
    for (let at = 4 * first; at < 4 * (first + count); at += 4) {
      tree[at] = Math.max(tree[2 * at], tree[2 * at + 4]);
      tree[at + 1] = Math.max(tree[2 * at + 1], tree[2 * at + 5]);
      tree[at + 2] = Math.max(tree[2 * at + 2], tree[2 * at + 6]);
      tree[at + 3] = Math.max(tree[2 * at + 3], tree[2 * at + 7]);
    }
  }
}
