import type { XmlElement } from '@rgrove/parse-xml';
import { GraphError } from 'rxgraph';
import { checkLimit } from '../limits';

/** The root element. The parser reads no DTD, so it expands no entity of the file's own and fetches nothing. */
export async function parseXmlRoot(text: string): Promise<XmlElement> {
  checkLimit('markup', text.length);
  const module = await import('@rgrove/parse-xml');
  // It is CommonJS, which bundlers and Node present in different ways.
  const { parseXml } = module.default ?? module;
  try {
    return parseXml(text.trimStart(), { includeOffsets: true }).root as XmlElement;
  } catch (cause) {
    if (cause instanceof RangeError) checkLimit('nesting', Infinity);
    const { message, line } = cause as { message: string; line: number };
    const blank = text.slice(0, text.length - text.trimStart().length).split('\n').length - 1;
    throw new GraphError(
      'unreadable-file',
      `it is not valid XML: ${message.split(' (line')[0]}, on line ${line + blank}. Mend it there.`,
      { cause },
    );
  }
}

/** The line of `text` on which an element that was parsed from it starts. */
export function lineOf({ start }: XmlElement, text: string): number {
  return text.slice(0, text.length - text.trimStart().length + start).split('\n').length;
}

export const localName = ({ name }: XmlElement) => name.slice(name.indexOf(':') + 1);

/** The child elements, or those with a local name. The prefix is ignored, since each file chooses its own. */
export function childrenOf(element: XmlElement | undefined, name?: string): XmlElement[] {
  const elements = (element?.children ?? []).filter((child): child is XmlElement => child.type === 'element');
  return name ? elements.filter((child) => localName(child) === name) : elements;
}

export function childOf(element: XmlElement | undefined, name: string): XmlElement | undefined {
  return childrenOf(element, name)[0];
}

/** Its own text, without that of the elements in it. */
export function ownText(element: XmlElement | undefined): string {
  return (element?.children ?? [])
    .map((child) => (child.type === 'text' || child.type === 'cdata' ? (child as { text: string }).text : ''))
    .join('');
}
