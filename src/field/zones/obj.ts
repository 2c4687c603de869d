import type { Zones } from './surface.ts';

const LINES_PER_CHUNK = 20_000;

/** Wavefront OBJ in the site's frame, one object a zone, in chunks so that it need never be in memory whole. */
export function* objFromZones({ zones, origin, cellM }: Zones): Generator<string> {
  yield '# Isofield zones: point values above each limit. Metres; x east, y north, z up.\n';
  // Enough digits to keep apart vertices that are a hundredth of a cell from each other.
  const scale = 10 ** Math.max(3, Math.ceil(-Math.log10(cellM / 1000)));
  let first = 1;
  for (const { id, positions, indices } of zones) {
    const at = (i: number): number => Math.round((origin[i % 3] + positions[i]) * scale) / scale;
    yield `o ${id}\n`;
    yield* chunks(positions.length, (i) => `v ${at(i)} ${at(i + 1)} ${at(i + 2)}\n`);
    yield* chunks(
      indices.length,
      (i) => `f ${first + indices[i]} ${first + indices[i + 1]} ${first + indices[i + 2]}\n`,
    );
    first += positions.length / 3;
  }
}

function* chunks(values: number, lineAt: (index: number) => string): Generator<string> {
  for (let start = 0; start < values; start += 3 * LINES_PER_CHUNK) {
    let text = '';
    for (let i = start; i < Math.min(values, start + 3 * LINES_PER_CHUNK); i += 3) text += lineAt(i);
    yield text;
  }
}
