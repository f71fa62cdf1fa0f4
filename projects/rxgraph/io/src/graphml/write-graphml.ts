import type { Block, Group, Rect, StoredConnection } from 'rxgraph';
import { type Entity, type Manuscript, simpleMeta, type Writer } from '../export/manuscript';
import { hexColour } from '../export/plain-colour';
import { REMAINDER } from '../export/remainder';
import { tag, xmlText } from '../export/xml-text';

const RESERVED = /^(rxgraph|label|x|y)$/;
const TYPES: Readonly<Record<string, string>> = { number: 'double', boolean: 'boolean', string: 'string' };

/** yEd would render a label that starts like this as HTML. */
const asLabel = (text: string) => xmlText(text.replace(/^(\s*)(?=<html>)/i, '$1\u200b'));

class GraphmlText {
  private readonly keys = new Map<string, string>();

  constructor(private readonly manuscript: Manuscript) {}

  write(connections: readonly StoredConnection[]): string {
    const { manuscript } = this;
    const body = [
      this.data('graph', REMAINDER, manuscript.unwritten),
      ...manuscript.membersOf(undefined).map((member) => this.node(member)),
      ...connections.map((connection) => this.edge(connection)),
    ];
    const keys = [
      tag('key', { id: 'node', for: 'node', 'yfiles.type': 'nodegraphics' }),
      tag('key', { id: 'edge', for: 'edge', 'yfiles.type': 'edgegraphics' }),
      ...this.keys.values(),
    ];
    const graph = tag(
      'graph',
      { id: 'G', edgedefault: 'directed' },
      `\n${body.filter(Boolean).join('\n')}\n`,
    );
    const namespaces = {
      xmlns: 'http://graphml.graphdrawing.org/xmlns',
      'xmlns:y': 'http://www.yworks.com/xml/graphml',
    };
    return `<?xml version="1.0" encoding="UTF-8"?>\n${tag('graphml', namespaces, `\n${[...keys, graph].join('\n')}\n`)}\n`;
  }

  private data(owner: string, name: string, value: string | number | boolean | undefined): string {
    if (value === undefined) return '';
    const id = `${owner}.${name}.${TYPES[typeof value]}`;
    this.keys.set(id, tag('key', { id, for: owner, 'attr.name': name, 'attr.type': TYPES[typeof value] }));
    return tag('data', { key: id }, xmlText(value));
  }

  /** The name is a plain attribute too, for the tools that do not read yEd's. */
  private attributes(owner: string, entity: Entity, label: string | undefined): string {
    const entries = [
      ['label', label],
      ...simpleMeta(entity, RESERVED),
      [REMAINDER, this.manuscript.remainders.get(entity)],
    ] as const;
    return entries.map(([name, value]) => this.data(owner, name, value)).join('');
  }

  private node(entity: Block | Group): string {
    const { manuscript } = this;
    const id = manuscript.idOf(entity);
    const attributes = this.attributes('node', entity, entity.name);
    if (!manuscript.isGroup(entity)) {
      const block = entity;
      return tag(
        'node',
        { id },
        attributes,
        shape('y:ShapeNode', block, block.name, block.style?.fill, block.style?.stroke, block.style?.text),
      );
    }
    const frame = manuscript.frameOf(entity);
    const members = manuscript.membersOf(entity).map((member) => `\n${this.node(member)}`);
    const looks =
      frame &&
      shape(
        'y:GroupNode',
        frame,
        entity.name,
        entity.style?.background,
        entity.style?.border,
        entity.style?.text,
      );
    return tag(
      'node',
      { id, 'yfiles.foldertype': entity.collapsed ? 'folder' : 'group' },
      attributes,
      looks,
      tag('graph', { id: `${id}:`, edgedefault: 'directed' }, members.join('')),
    );
  }

  private edge(connection: StoredConnection): string {
    const { manuscript } = this;
    const { label, points = [], style, dashed } = connection;
    const [source, target] = (['source', 'target'] as const).map((role) =>
      manuscript.idOf(manuscript.endOf(connection, role) as Entity),
    );
    const arrow = (role: string) => ([role, 'both'].includes(style?.arrow ?? 'target') ? 'standard' : 'none');
    const line = tag(
      'y:PolyLineEdge',
      {},
      tag(
        'y:Path',
        { sx: 0, sy: 0, tx: 0, ty: 0 },
        points.map(({ x, y }) => tag('y:Point', { x, y })).join(''),
      ),
      tag('y:LineStyle', {
        color: hexColour(style?.stroke) ?? '#000000',
        type: dashed ? 'dashed' : 'line',
        width: style?.width ?? 1,
      }),
      tag('y:Arrows', { source: arrow('source'), target: arrow('target') }),
      label && tag('y:EdgeLabel', {}, asLabel(label)),
    );
    return tag(
      'edge',
      { id: manuscript.idOf(connection), source, target },
      this.attributes('edge', connection, label),
      tag('data', { key: 'edge' }, line),
    );
  }
}

function shape(
  name: string,
  { x, y, width, height }: Rect,
  label = '',
  ...colours: (string | undefined)[]
): string {
  const [fill, stroke, text] = colours.map(hexColour);
  const parts = [
    tag('y:Geometry', { x, y, width, height }),
    tag('y:Fill', fill ? { color: fill } : { hasColor: false }),
    tag('y:BorderStyle', { color: stroke ?? '#000000', type: 'line', width: 1 }),
    tag(
      'y:NodeLabel',
      { textColor: text, ...(name === 'y:GroupNode' && { modelName: 'internal', modelPosition: 't' }) },
      asLabel(label),
    ),
    tag('y:Shape', { type: 'roundrectangle' }),
  ];
  return tag('data', { key: 'node' }, tag(name, {}, ...parts));
}

/** GraphML with yEd's geometry. */
export const graphmlWriter: Writer = {
  spell: (id) => id.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '_') || '_',
  write: (manuscript, connections) => new GraphmlText(manuscript).write(connections),
};
