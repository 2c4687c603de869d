declare module 'dxf' {
  export interface Entity {
    type: string;
    layer?: string;
    paperSpace?: number;
    visible?: boolean;
    /** Of an INSERT. */
    block?: string;
    rowCount?: number;
    columnCount?: number;
    /** Of a TEXT or an MTEXT. */
    string?: string;
    x?: number;
    y?: number;
    textHeight?: number;
    nominalTextHeight?: number;
    rotation?: number;
  }

  export interface Layer {
    name: string;
    colorNumber?: number;
    flags?: number;
  }

  export interface Parsed {
    header: { insUnits?: number };
    blocks: { name: string; entities?: Entity[] }[];
    entities: Entity[];
    tables: { layers: Record<string, Layer | undefined> };
  }

  export function parseString(text: string): Parsed;
  export function toPolylines(parsed: Parsed): {
    polylines: { layer: Layer; vertices: [number, number][] }[];
  };
}
