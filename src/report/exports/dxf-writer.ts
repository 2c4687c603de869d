// DXF release 12: the plainest form, which every CAD program opens.
import type { Vec3 } from '../../geometry/vectors.ts';
import { lengthIn, type LengthUnit } from '../../units/format.ts';

export interface Layer {
  name: string;
  /** An AutoCAD colour index. */
  colour: number;
}

type Pair = [code: number, value: string | number];

const INSUNITS = { m: 6, ft: 2 };
const LONGEST_TEXT = 250;

/** One line of ASCII. Marks that start a control sequence in DXF text are written by number, like all else. */
function textValue(text: string): string {
  const parts = text
    .normalize('NFC')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .split('');
  let value = '';
  for (const part of parts) {
    const code = part.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    const written = /[ -~]/.test(part) && !/[\\%^]/.test(part) ? part : `\\U+${code}`;
    if (value.length + written.length > LONGEST_TEXT) return `${value}...`;
    value += written;
  }
  return value;
}

/** Takes metres in the site's frame, and writes them in `units`. */
export class DxfWriter {
  readonly #units: LengthUnit;
  readonly #layers = new Map<string, Layer>();
  readonly #entities: Pair[] = [];

  constructor(units: LengthUnit) {
    this.#units = units;
  }

  /** A level line at height `z`. */
  polyline(layer: Layer, corners: readonly (readonly number[])[], z: number, isClosed: boolean): void {
    this.#add('POLYLINE', layer, [66, 1], ...this.#point([0, 0, z]), [70, Number(isClosed)]);
    for (const [x, y] of corners) this.#add('VERTEX', layer, ...this.#point([x, y, z]));
    this.#add('SEQEND', layer);
  }

  /** A line in three dimensions. The flags 8 and 32 mark the line and its corners as such. */
  path(layer: Layer, points: readonly Vec3[]): void {
    this.#add('POLYLINE', layer, [66, 1], ...this.#point([0, 0, 0]), [70, 8]);
    for (const point of points) this.#add('VERTEX', layer, ...this.#point(point), [70, 32]);
    this.#add('SEQEND', layer);
  }

  circle(layer: Layer, centre: Vec3, radiusM: number): void {
    this.#add('CIRCLE', layer, ...this.#point(centre), [40, this.#length(radiusM)]);
  }

  text(layer: Layer, at: Vec3, heightM: number, text: string): void {
    this.#add('TEXT', layer, ...this.#point(at), [40, this.#length(heightM)], [1, textValue(text)]);
  }

  toString(): string {
    const section = (name: string, pairs: Pair[]): Pair[] => [
      [0, 'SECTION'],
      [2, name],
      ...pairs,
      [0, 'ENDSEC'],
    ];
    const table = (name: string, entries: Pair[][]): Pair[] => [
      [0, 'TABLE'],
      [2, name],
      [70, entries.length],
      ...entries.flatMap((entry): Pair[] => [[0, name], ...entry]),
      [0, 'ENDTAB'],
    ];
    const layers = [...this.#layers.values()].map(({ name, colour }): Pair[] => [
      [2, name],
      [70, 0],
      [62, colour],
      [6, 'CONTINUOUS'],
    ]);
    const pairs: Pair[] = [
      ...section('HEADER', [
        [9, '$ACADVER'],
        [1, 'AC1009'],
        [9, '$INSUNITS'],
        [70, INSUNITS[this.#units]],
      ]),
      ...section('TABLES', [
        ...table('LTYPE', [
          [
            [2, 'CONTINUOUS'],
            [70, 0],
            [3, 'Solid line'],
            [72, 65],
            [73, 0],
            [40, 0],
          ],
        ]),
        ...table('LAYER', layers),
      ]),
      ...section('ENTITIES', this.#entities),
      [0, 'EOF'],
    ];
    return pairs.map(([code, value]) => `${code}\r\n${value}\r\n`).join('');
  }

  #add(type: string, layer: Layer, ...pairs: Pair[]): void {
    this.#layers.set(layer.name, layer);
    this.#entities.push([0, type], [8, layer.name], ...pairs);
  }

  #length(metres: number): string {
    return lengthIn(metres, this.#units).toFixed(4);
  }

  #point(point: Vec3): Pair[] {
    return point.map((metres, axis) => [10 * (axis + 1), this.#length(metres)]);
  }
}
