import type { BuiltInMarker, ConnectionStyle } from 'rxgraph';
import type { Diagram, DiagramEdge } from './diagram';
import type { Scanner } from './scanner';

export type Link = Pick<DiagramEdge, 'id' | 'label' | 'markers' | 'style'>;

export const THICK = 3.5;

const HEADS: Readonly<Record<string, BuiltInMarker>> = {
  '>': 'arrow',
  '<': 'arrow',
  o: 'circle',
  x: 'cross',
};
const WHOLE = /[xo<]?(?:--+[-xo>]|==+[=xo>]|-?\.+-[xo>]?)|~~~+/y;
const FIRST_HALF = /[xo<]?(--|==|-\.)/y;
/** What ends the text in the middle of a link, by the link's first half. */
const SECOND_HALVES: Readonly<Record<string, RegExp>> = {
  '--': /(?<!-)--+[-xo>]/g,
  '==': /(?<!=)==+[=xo>]/g,
  '-.': /-?(?<!\.)\.+-[xo>]?/g,
};

/** Reads a link of a flowchart, if one comes next. It may start on a new line, as may what follows it. */
export function readLink(scanner: Scanner, diagram: Diagram): Link | undefined {
  const start = scanner.at;
  scanner.take(/\s+/y);
  const id = scanner.take(/(\w+(?:-\w+)*)@(?=[xo<]?[-=.~])/y)?.[1];
  let line = scanner.take(WHOLE)?.[0];
  let text: string | undefined;
  const firstHalf = line === undefined ? scanner.take(FIRST_HALF) : undefined;
  if (firstHalf) {
    const quoted = scanner.take(/\s*"[^"]*"/y)?.[0] ?? '';
    const rest = scanner.takeUpTo(SECOND_HALVES[firstHalf[1]], 'text and then the rest of its link');
    [line, text] = [firstHalf[0] + rest.closer, quoted + rest.text];
  }
  if (line === undefined) return void (scanner.at = start);
  scanner.take(/\s+/y);
  text = scanner.take(/\|([ \t]*"[^"]*"[ \t]*|[^|]*)\|\s*/y)?.[1] ?? text;

  const head = HEADS[line[line.length - 1]] ?? 'none';
  // Mermaid draws a mark at the start only if the end has the same.
  const tail = HEADS[line[0]] === head ? head : 'none';
  return {
    id,
    label: (text && diagram.text(text)) || undefined,
    markers: [tail, head],
    style: styleOf(line),
  };
}

function styleOf(line: string): ConnectionStyle | undefined {
  if (line.includes('~')) return { opacity: 0 };
  return line.includes('.') ? { dash: 'dashed' } : line.includes('=') ? { width: THICK } : undefined;
}
