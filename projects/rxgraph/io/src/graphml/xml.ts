import type { XmlElement } from '@rgrove/parse-xml';
import { GraphError } from 'rxgraph';
import { checkLimit, exceedsLimit } from '../limits';

const HTML =
  /^\s*(?:<\?xml[^>]*>\s*|<!--(?:(?!-->)[^])*-->\s*)*<(?:!doctype html|html|head|body|div|p|h1|table|ul)[\s>]/i;

/** The root element. The parser reads no DTD, so it expands no entity of the file's own and fetches nothing. */
export async function parseXmlRoot(text: string): Promise<XmlElement> {
  if (HTML.test(text.slice(0, 2000)))
    throw new GraphError(
      'unknown-format',
      'it is a web page (HTML). Download the graph file itself, not the page that shows it.',
    );
  checkLimit('markup', text.length);
  if (exceedsLimit('entities', text.length)) {
    let count = 0;
    for (const entity = /<(?:node|edge|mxCell)[\s/>]/g; entity.test(text);) checkLimit('entities', ++count);
  }
  const module = await import('@rgrove/parse-xml');
  // It is CommonJS, which bundlers and Node present in different ways.
  const { parseXml } = module.default ?? module;
  let root: XmlElement;
  try {
    root = parseXml(text.trimStart(), { includeOffsets: true }).root as XmlElement;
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
  checkDepth(root, 1);
  return root;
}

function checkDepth({ children }: XmlElement, depth: number): void {
  checkLimit('nesting', depth);
  for (const child of children) if (child.type === 'element') checkDepth(child as XmlElement, depth + 1);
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
