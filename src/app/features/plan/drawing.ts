// A DXF's model space as lines and labels to trace over. Nothing in it is taken for an outline.
import { parseString, toPolylines, type Entity, type Parsed } from 'dxf';
import { InputError, isInputError } from '../../../base/errors.ts';
import { checkFileSize } from '../../../formats/limits.ts';
import { decodeText } from '../../../formats/text.ts';
import type { Vec2 } from '../../../geometry/vectors.ts';
import type { Drawing, DrawingLayer, DrawingUnit } from './drawing-scale.ts';

/** Counted with every block expanded. More would take minutes to draw. */
const MOST_ENTITIES = 300_000;
const MOST_BLOCK_DEPTH = 30;
/** The values of the header's $INSUNITS. */
const UNIT_CODES: Record<number, DrawingUnit | undefined> = {
  1: 'in',
  2: 'ft',
  4: 'mm',
  5: 'cm',
  6: 'm',
  21: 'ft',
};
const FROZEN_FLAG = 1;
const DAMAGED = 'the DXF is damaged or cut short';

export function readDrawing(bytes: Uint8Array): Drawing {
  checkFileSize(bytes);
  const text = decodeText(bytes);
  if (text.trim() === '') throw new InputError('the file is empty');
  if (/^(AutoCAD Binary DXF|AC10\d\d)/.test(text))
    throw new InputError(
      'DWG and binary DXF files are not read: save the drawing as an ASCII DXF, or print it as a PDF',
    );
  // The parser would give what there is of it, without a word.
  if (text.lastIndexOf('ENDSEC') < text.lastIndexOf('\nENTITIES')) throw new InputError(DAMAGED);
  try {
    return drawingFrom(parseString(text.replace(/^\s*\n/, '').replace(/[ \t]+(?=[\r\n]|$)/g, '')));
  } catch (error) {
    throw isInputError(error) ? error : new InputError(DAMAGED);
  }
}

function drawingFrom(parsed: Parsed): Drawing {
  const blocks = new Map(parsed.blocks.map(({ name, entities = [] }) => [name, entities]));
  const isDrawn = ({ type, block = '', paperSpace, visible }: Entity): boolean =>
    !paperSpace && visible !== false && (type !== 'INSERT' || blocks.has(block));
  const entities = parsed.entities.filter(isDrawn).map((each) => ({ ...each, layer: each.layer ?? '0' }));
  checkSize(entities, blocks);

  const layers = new Map<string, DrawingLayer>();
  for (const { layer: name } of entities) {
    const { colorNumber = 0, flags = 0 } = parsed.tables.layers[name] ?? {};
    if (!layers.has(name))
      layers.set(name, { name, isOn: colorNumber >= 0 && !(flags & FROZEN_FLAG), lines: [], labels: [] });
  }
  const { polylines } = toPolylines({
    ...parsed,
    entities,
    blocks: parsed.blocks.map((block) => ({ ...block, entities: block.entities?.filter(isDrawn) ?? [] })),
    tables: { layers: Object.fromEntries([...layers.keys()].map((name) => [name, { name }])) },
  });
  for (const { layer, vertices } of polylines) {
    if (vertices.length > 1 && vertices.flat().every(Number.isFinite))
      layers.get(layer.name)?.lines.push(vertices);
  }
  for (const { layer, type, string, x = 0, y = 0, textHeight, nominalTextHeight, rotation = 0 } of entities) {
    if (!string || !type.endsWith('TEXT')) continue;
    const size = textHeight ?? nominalTextHeight ?? 0;
    // An MTEXT hangs from its point, and a TEXT stands on it.
    const at: Vec2 = [x, type === 'MTEXT' ? y - size : y];
    layers.get(layer)?.labels.push({ text: withoutFormatting(string), at, size, rotationDeg: rotation });
  }
  const drawn = [...layers.values()].filter(({ lines, labels }) => lines.length + labels.length > 0);
  if (!drawn.some(({ lines }) => lines.length > 0))
    throw new InputError(
      "no lines were found in the drawing's model space. If it is a DXF, print it as a PDF instead",
    );
  return {
    unit: UNIT_CODES[parsed.header.insUnits ?? 0],
    layers: drawn.sort((a, b) => a.name.localeCompare(b.name)),
  };
}

function checkSize(entities: Entity[], blocks: Map<string, Entity[]>): void {
  let count = 0;
  const add = (list: Entity[], copies: number, depth: number): void => {
    for (const { type, block = '', rowCount, columnCount } of list) {
      count += copies;
      if (count > MOST_ENTITIES || depth > MOST_BLOCK_DEPTH)
        throw new InputError(
          `the drawing has more than ${MOST_ENTITIES} entities: save the roof's layers alone`,
        );
      const each = Math.max(1, rowCount || 1) * Math.max(1, columnCount || 1);
      if (type === 'INSERT') add([{ type: 'POINT' }, ...(blocks.get(block) ?? [])], copies * each, depth + 1);
    }
  };
  add(entities, 1, 0);
}

const withoutFormatting = (text: string): string =>
  text
    .replace(/\\U\+([\dA-F]{4})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\\[P~]/g, ' ')
    .replace(/\\[ACFHQTWfp][^;]{0,200};|\\[LOKlok]|[{}]|%%[uo]/g, '')
    .replace(/%%d/gi, '°');
