import type { BuiltInMarker, BuiltInShape, ConnectionStyle, Size } from 'rxgraph';
import type { ImportedGraph } from '../imported-graph';
import { checkLimit } from '../limits';
import { type Css, parseCss } from './css-style';
import { ICON, labelText } from './label-text';
import type { Scanner } from './scanner';

/** How one of Mermaid's shapes is drawn. */
export interface Shape {
  readonly shape?: BuiltInShape;
  readonly radius?: number;
  /** Whether it is as wide as it is high. */
  readonly isRegular?: boolean;
  /** For a symbol that shows no text, such as a start or a fork. */
  readonly size?: Size;
  readonly isSolid?: boolean;
}

/** A row of a class or an entity: its text for each column. */
export interface Row {
  readonly texts: readonly string[];
  readonly isHeading?: boolean;
}

/** What may have classes and a style of its own. */
export interface Styled {
  classes?: string[];
  css?: Css;
}

export interface DiagramNode extends Styled {
  readonly id: string;
  label?: string;
  shape?: Shape;
  rows?: Row[];
  parent?: string;
  isGroup?: boolean;
  meta?: Record<string, unknown>;
}

export interface DiagramEdge extends Styled {
  readonly source: string;
  readonly target: string;
  readonly markers: readonly [source: BuiltInMarker, target: BuiltInMarker];
  readonly id?: string;
  readonly label?: string;
  readonly sourceLabel?: string;
  readonly targetLabel?: string;
  style?: ConnectionStyle;
}

const DIRECTIONS: Readonly<Record<string, ImportedGraph['direction']>> = {
  LR: 'right',
  '>': 'right',
  RL: 'left',
  '<': 'left',
  BT: 'up',
  '^': 'up',
};

/** What the four kinds of diagram have in common, gathered as one is parsed. */
export class Diagram {
  readonly nodes = new Map<string, DiagramNode>();
  readonly edges: DiagramEdge[] = [];
  readonly classDefs = new Map<string, Css>();
  readonly meta: Record<string, unknown> = {};
  /** What the file has that is not drawn, in words. */
  readonly leftOut = new Set<string>();
  /** From `linkStyle default`. */
  edgeCss: Css | undefined;
  direction: NonNullable<ImportedGraph['direction']> = 'down';

  /** Classes may be given before what has them. */
  private readonly classesById = new Map<string, string[]>();

  /** The node with this id, made if there is none. */
  node(id: string): DiagramNode {
    let node = this.nodes.get(id);
    if (!node) this.nodes.set(id, (node = { id }));
    checkLimit('entities', this.nodes.size + this.edges.length);
    return node;
  }

  addEdge(edge: DiagramEdge): void {
    checkLimit('entities', this.nodes.size + this.edges.push(edge));
  }

  /** A label as plain text, with a note of what that loses. */
  text(source: string): string {
    if (source.search(ICON) >= 0 || /<img\b/i.test(source)) this.leftOut.add('icons and images');
    return labelText(source);
  }

  /** @param group The group that the statement is in, if any. */
  setDirection(code: string, group?: DiagramNode): void {
    if (!group) return void (this.direction = DIRECTIONS[code.toUpperCase()] ?? 'down');
    group.meta = { ...group.meta, direction: code };
    this.leftOut.add("a group's own direction");
  }

  addClasses(ids: readonly string[], names: readonly string[]): void {
    checkLimit('entities', ids.length * names.length);
    for (const id of ids)
      for (const name of names) if (!this.classesById.get(id)?.push(name)) this.classesById.set(id, [name]);
  }

  classesOf(id: string | undefined): readonly string[] {
    return (id !== undefined && this.classesById.get(id)) || [];
  }

  /** Adds a note, with a dotted line to what it is about. */
  addNote(text: string, about: string | undefined, parent: string | undefined): void {
    let id = `note${this.nodes.size}`;
    while (this.nodes.has(id)) id += '_';
    Object.assign(this.node(id), { label: this.text(text), shape: { shape: 'note' }, parent });
    if (about !== undefined)
      this.addEdge({
        source: this.node(about).id,
        target: id,
        markers: ['none', 'none'],
        style: { dash: 'dotted' },
      });
  }

  /** Reads a statement that every kind of diagram may have, and returns whether there was one. */
  readCommon(scanner: Scanner, group: DiagramNode | undefined): boolean {
    let match: RegExpExecArray | undefined;
    if ((match = scanner.take(/direction[ \t]+(T[BD]|BT|LR|RL)\b/iy))) this.setDirection(match[1], group);
    else if ((match = scanner.take(/(accTitle|accDescr)[ \t]*:(.*)/y))) this.meta[match[1]] = match[2].trim();
    else if (scanner.take(/accDescr[ \t]*\{/y))
      this.meta['accDescr'] = scanner.takeUpTo(/\}/g, 'a closing }').text.trim();
    else if ((match = scanner.take(/(classDef|style)[ \t]+((?:[^\s;:,]|, ?)+)[ \t]+(?=[\w-]+[ \t]*:)/y))) {
      const css = parseCss(scanner.take(/(?:[^;\n]|;(?=[ \t]*[a-z-]+:[^:]))*/y)?.[0] ?? '');
      for (const name of listOf(match[2])) {
        if (match[1] === 'classDef') this.classDefs.set(name, merged(this.classDefs.get(name), css));
        else this.node(name).css = merged(this.node(name).css, css);
      }
    } else return false;
    return true;
  }

  /** Reads `class a,b name`, and returns whether that was there. */
  readClassStatement(scanner: Scanner): boolean {
    if (!scanner.take(/class[ \t]+(?![\s&]|[xo<]?[-=~]{2}|-\.)/y)) return false;
    const [ids, names = ''] = scanner.rest().replace(/, +/g, ',').split(/\s+/, 2);
    this.addClasses(listOf(ids), listOf(names));
    return true;
  }

  /** Keeps the address and the tooltip of a `click` statement as data. Nothing follows or calls them. */
  readClick(id: string, scanner: Scanner): void {
    const rest = scanner.take(/(?:"[^"\n]*"|[^;\n])*/y)?.[0].trim() ?? '';
    const strings = Array.from(rest.replace(/^call[^)]*\)/, '').matchAll(/"([^"]*)"/g), ([, text]) => text);
    const [link, tooltip] = /^(href\b|")/.test(rest) ? strings : [undefined, strings[0]];
    const node = this.nodes.get(id);
    if (node) node.meta = { ...node.meta, ...(link && { link }), ...(tooltip && { tooltip }) };
    this.leftOut.add('what a click does');
  }
}

export function listOf(text: string): string[] {
  return text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);
}

export function merged(...layers: (Css | undefined)[]): Css {
  return new Map(layers.flatMap((css) => [...(css ?? [])]));
}
