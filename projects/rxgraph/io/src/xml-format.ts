import type { GraphFormat } from './imported-graph';

const PROLOGUE = /\s+|<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^>[]*(?:\[[^\]]*\]\s*)?>/iy;

/** The local name of an XML file's root element and where it starts, found without parsing the file. */
export function findRoot(text: string): { name: string | undefined; start: number } {
  let start = 0;
  for (PROLOGUE.lastIndex = 0; PROLOGUE.test(text);) start = PROLOGUE.lastIndex;
  return { name: /^<(?:[\w-]+:)?([\w-]+)(?:\s|\/?>)/.exec(text.slice(start, start + 100))?.[1], start };
}

/** The format that the root element names, unless that is GraphML or none. */
export function xmlFormatOf(text: string): GraphFormat | undefined {
  const { name = '', start } = findRoot(text);
  if (name === 'gexf') return 'gexf';
  // What draw.io puts on the clipboard is percent-encoded.
  const isDrawio = /^(mxfile|mxGraphModel|mxlibrary|svg)$/.test(name) || text.startsWith('%3Cmx', start);
  return isDrawio ? 'drawio' : undefined;
}
