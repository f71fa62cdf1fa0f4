import type { BuiltInMarker } from 'rxgraph';
import { type Diagram, type DiagramNode, listOf } from './diagram';
import { withGenerics } from './label-text';
import type { Scanner } from './scanner';
import { RECTANGLE } from './shapes';
import { Subgraphs } from './subgraphs';

const NAME = /"([^"\n]*)"|(?:[\w*\u0080-\uffff]|[-.](?![-.]))+/y;
/** Longer spellings come before those that they start with. */
const CARDINALITIES: readonly (readonly [BuiltInMarker, RegExp])[] = [
  ['zero-or-one', /\|o|o\||(?:one or zero|zero or one)\b/iy],
  ['zero-or-many', /\}o|o\{|0\+|many\(0\)|zero or (?:more|many)\b/iy],
  ['one-or-many', /\}\||\|\{|1\+|many\(1\)|one or (?:more|many)\b/iy],
  ['only-one', /\|\||(?:only one|one|1)\b/iy],
  ['zero-or-many', /many\b/iy],
  ['diamond', /u(?=[-.|])/iy],
];
const WORD = /`([^`]*)`|(?:[^\s"`~}]*~[^\n"}]*~)?[^\s"`}]*/y;

/** Reads an entity-relationship diagram, from after its first word. */
export function readErDiagram(scanner: Scanner, diagram: Diagram): void {
  const attributes = new Map<DiagramNode, string[][]>();
  const subgraphs = new Subgraphs(scanner, diagram);
  const skipSpaces = () => scanner.take(/[ \t]+/y);
  const readEntity = () => {
    const [whole, quoted = whole] = scanner.expect(NAME, 'the name of an entity');
    const node = diagram.node(quoted);
    subgraphs.mention(node.id);
    if (!attributes.has(node)) attributes.set(node, []);
    const alias = scanner.take(/[ \t]*\[("[^"]*"|[^\]\n]*)\]/y)?.[1];
    node.label = alias === undefined ? (node.label ?? diagram.text(quoted)) : diagram.text(alias);
    diagram.addClasses([node.id], listOf(scanner.take(/[ \t]*:::([\w,-]*\w)/y)?.[1] ?? ''));
    return node;
  };
  const readCardinality = () => (
    skipSpaces(),
    CARDINALITIES.find(([, pattern]) => scanner.take(pattern))?.[0]
  );
  const readWord = (wanted: string) => {
    skipSpaces();
    const [whole, quoted = whole] = scanner.expect(WORD, wanted);
    return quoted ? withGenerics(quoted) : scanner.fail(wanted);
  };
  const readAttributes = (rows: string[][]) => {
    while (scanner.nextStatement() && !scanner.take(/(?=\})/y)) {
      const [type, name] = [readWord("an attribute's type"), readWord("an attribute's name")];
      const keys = scanner.take(/[ \t]+[PFU]K\b(?:[ \t]*,[ \t]*[PFU]K\b)*/iy)?.[0] ?? '';
      rows.push([
        type,
        name,
        listOf(keys).join(', '),
        diagram.text(scanner.take(/[ \t]*"[^"]*"/y)?.[0] ?? ''),
      ]);
    }
    scanner.expect(/\}/y, 'the closing } of an entity');
  };

  while (scanner.nextStatement()) {
    if (
      subgraphs.read() ||
      diagram.readCommon(scanner, subgraphs.current) ||
      diagram.readClassStatement(scanner)
    )
      continue;
    const source = readEntity();
    if (scanner.take(/[ \t]*\{/y)) {
      readAttributes(attributes.get(source) as string[][]);
      continue;
    }
    const tail = readCardinality();
    if (!tail) continue;
    const [, line] = scanner.expect(/[ \t]*(--|\.[.-]|-\.|optionally to\b|to\b)/iy, '-- or ..');
    const head = readCardinality() ?? scanner.fail('a cardinality such as || or o{');
    skipSpaces();
    const target = readEntity();
    const text = scanner.take(/[ \t]*:[ \t]*("[^"]*"|[^\s;]*)/y)?.[1] ?? '';
    diagram.addEdge({
      source: source.id,
      target: target.id,
      markers: [tail, head],
      label: diagram.text(text) || undefined,
      style: /^(--|to)$/i.test(line) ? undefined : { dash: 'dashed' },
    });
  }
  subgraphs.finish();

  for (const [node, rows] of attributes) {
    node.shape = RECTANGLE;
    if (!rows.length || node.isGroup) continue;
    const columns = [0, 1, 2, 3].filter((column) => rows.some((row) => row[column]));
    node.rows = [
      { texts: [node.label ?? node.id], isHeading: true },
      ...rows.map((row) => ({ texts: columns.map((column) => row[column]) })),
    ];
  }
}
