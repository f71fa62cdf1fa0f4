import type { Diagram, DiagramNode } from './diagram';
import type { Scanner } from './scanner';
import { BRACKETS, NEAREST_SHAPES, RECTANGLE, SHAPES } from './shapes';

/** A hyphen belongs to an id unless it starts a link, and a colon unless it starts a class. */
const ID = /(?:[^\s[\](){}<>|;=~@":-]|-(?![->.])|:(?!::))+/y;
const escaped = (text: string) => text.replace(/\W/g, '\\$&');
const SYNTAXES = BRACKETS.map(([opener, shapes]) => {
  const closers = Object.keys(shapes).map(escaped).join('|');
  // Text with no quotes ends at the first bracket of the closer's kind, so a missing one is told on its own line.
  const stop = escaped(Object.keys(shapes)[0].slice(-1));
  const text = String.raw`[ \t]*"[^"]*"[^\n"${stop}]*?|[^${stop}]*?`;
  return { shapes, pattern: new RegExp(`${escaped(opener)}(${text})(${closers})`, 'y') };
});

/** Reads a node of a flowchart, with its shape, text and class, and returns its id. `onData` may claim `@{ … }` for an edge. */
export function readNode(
  scanner: Scanner,
  diagram: Diagram,
  onData: (id: string, data: ReadonlyMap<string, string>) => boolean,
): string | undefined {
  const [id] = scanner.expect(ID, 'a node');
  const bracketed = readBrackets(scanner);
  let name = scanner.take(/:::([\w-]*\w)/y)?.[1];
  const data = scanner.take(/@\{/y) && readData(scanner);
  if (data && onData(id, data)) return undefined;
  const node = diagram.node(id);
  if (bracketed)
    Object.assign(node, { label: diagram.text(bracketed.text), shape: SHAPES.get(bracketed.shape) });
  if (data) applyData(node, data, diagram);
  name ??= scanner.take(/:::([\w-]*\w)/y)?.[1];
  if (name) diagram.addClasses([id], [name]);
  return id;
}

function readBrackets(scanner: Scanner): { text: string; shape: string } | undefined {
  if (!scanner.take(/(?=[[({>])/y)) return undefined;
  for (const { shapes, pattern } of SYNTAXES) {
    const match = scanner.take(pattern);
    if (match) return { text: match[1], shape: shapes[match[2]] };
  }
  return scanner.fail('text in matching brackets');
}

/** The fields of `@{ … }`, which are YAML: on one line with commas between them, or on a line each. */
function readData(scanner: Scanner): Map<string, string> {
  const data = new Map<string, string>();
  while (scanner.take(/[\s,]*/y) && !scanner.take(/\}/y)) {
    const [, key] = scanner.expect(
      /["']?([\w-]+)["']?[ \t]*:[ \t]*/y,
      'a field such as shape: rect, or a closing }',
    );
    const quoted = scanner.take(/"([^"]*)"|'((?:[^']|'')*)'/y);
    const lines = !quoted && scanner.take(/[|>][+-]?\r?\n((?:([ \t]+)[^\n]*\n)(?:\2[^\n]*\n)*)/y);
    data.set(
      key,
      quoted
        ? (quoted[1] ?? quoted[2].replaceAll("''", "'"))
        : lines
          ? lines[1]
          : (scanner.take(/[^,}\n]*/y)?.[0].trim() ?? ''),
    );
  }
  return data;
}

function applyData(node: DiagramNode, data: ReadonlyMap<string, string>, diagram: Diagram): void {
  const [label, shape] = [data.get('label'), data.get('shape')];
  if (label !== undefined) node.label = diagram.text(label);
  if (shape !== undefined) {
    node.shape = SHAPES.get(shape) ?? NEAREST_SHAPES.get(shape) ?? RECTANGLE;
    if (!SHAPES.has(shape)) diagram.leftOut.add(`the exact shape of ${shape}`);
  }
  if (data.has('icon') || data.has('img')) diagram.leftOut.add('icons and images');
  const others = [...data].filter(([key]) => key !== 'label' && key !== 'shape');
  if (others.length) node.meta = { ...node.meta, ...Object.fromEntries(others) };
}
