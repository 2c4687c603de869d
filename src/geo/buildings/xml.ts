import { walkXml, type Attributes } from '../../formats/spreadsheet/xml.ts';

export interface XmlElement {
  name: string;
  attributes: Attributes;
  children: XmlElement[];
  text: string;
}

/** Real files go about ten deep. */
const MOST_DEPTH = 200;

/** Hands over each element of these names with all that is in it. The rest of a large file is never held. */
export function elementsIn(bytes: Uint8Array, names: string[], take: (element: XmlElement) => void): void {
  const open: XmlElement[] = [];
  walkXml(
    bytes,
    {
      open(name, attributes) {
        if (open.length === 0 && !names.includes(name)) return;
        const element = { name, attributes, children: [], text: '' };
        open.at(-1)?.children.push(element);
        if (open.push(element) > MOST_DEPTH) throw new Error('too deep');
      },
      text(text) {
        if (open.length > 0) open[open.length - 1].text += text;
      },
      close() {
        const element = open.pop();
        if (element && open.length === 0) take(element);
      },
    },
    'the XML is damaged or cut short: download or save the file again',
  );
}

export const descendantsOf = ({ children }: XmlElement, name: string): XmlElement[] =>
  children.flatMap((child) => (child.name === name ? [child] : descendantsOf(child, name)));

export const textOf = ({ children }: XmlElement, name: string): string | undefined =>
  children.find((child) => child.name === name)?.text.trim() || undefined;
