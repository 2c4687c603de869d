// oxlint-disable-next-line typescript/triple-slash-reference -- saxen has no types, and the library's build must find these
/// <reference path="./saxen.d.ts" />
import { Parser } from 'saxen';
import { InputError, isInputError } from '../../base/errors.ts';
import { decodeText } from '../text.ts';

export type Attributes = Record<string, string | undefined>;

export interface XmlVisitor {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

export const DAMAGED = 'this is not an XLSX or ODS workbook, or it is damaged: save it as XLSX or CSV';

const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Walks XML without building a tree. Names lose their prefixes, which each program picks for itself. */
export function walkXml(bytes: Uint8Array, { open, text, close }: XmlVisitor, damaged = DAMAGED): void {
  const parser = new Parser();
  parser.on('openTag', (name, attributesOf, decode) => {
    const attributes: Attributes = {};
    for (const [key, value] of Object.entries(attributesOf())) attributes[withoutPrefix(key)] = decode(value);
    open?.(withoutPrefix(name), attributes);
  });
  parser.on('text', (value, decode) => text?.(decode(value)));
  parser.on('cdata', (value) => text?.(value));
  parser.on('closeTag', (name) => close?.(withoutPrefix(name)));
  try {
    parser.parse(decodeText(bytes));
  } catch (error) {
    throw isInputError(error) ? error : new InputError(damaged);
  }
}

export const isTrue = (attribute: string | undefined): boolean => attribute === '1' || attribute === 'true';
