import type { Block, Group, Rect, StoredConnection } from 'rxgraph';
import { hexColour } from 'rxgraph/toolkit';
import { type Entity, type ExportContext, simpleMeta, type Writer } from '../writing/export-context';
import { EXTRAS_ATTRIBUTE } from '../writing/extras';
import { tag, xmlText } from '../writing/xml-text';

const RESERVED = /^(rxgraph|label|x|y)$/;
const TYPES: Readonly<Record<string, string>> = { number: 'double', boolean: 'boolean', string: 'string' };

/** yEd would render a label that starts like this as HTML. */
const escapeLabel = (text: string) => xmlText(text.replace(/^(\s*)(?=<html>)/i, '$1\u200b'));

class GraphmlSerialiser {
  private readonly keys = new Map<string, string>();

  constructor(private readonly context: ExportContext) {}

  write(connections: readonly StoredConnection[]): string {
    const { context } = this;
    const body = [
      this.data('graph', EXTRAS_ATTRIBUTE, context.unsupportedConnections),
      ...context.membersOf(undefined).map((member) => this.node(member)),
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
      [EXTRAS_ATTRIBUTE, this.context.extras.get(entity)],
    ] as const;
    return entries.map(([name, value]) => this.data(owner, name, value)).join('');
  }

  private node(entity: Block | Group): string {
    const { context } = this;
    const id = context.idOf(entity);
    const attributes = this.attributes('node', entity, entity.name);
    if (!context.isGroup(entity)) {
      const block = entity;
      return tag(
        'node',
        { id },
        attributes,
        shape('y:ShapeNode', block, block.name, block.style?.fill, block.style?.stroke, block.style?.text),
      );
    }
    const frame = context.frameOf(entity);
    const members = context.membersOf(entity).map((member) => `\n${this.node(member)}`);
    const appearance =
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
      appearance,
      tag('graph', { id: `${id}:`, edgedefault: 'directed' }, members.join('')),
    );
  }

  private edge(connection: StoredConnection): string {
    const { context } = this;
    const { label, points = [], style, dashed } = connection;
    const [source, target] = (['source', 'target'] as const).map((role) =>
      context.idOf(context.endOf(connection, role) as Entity),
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
      label && tag('y:EdgeLabel', {}, escapeLabel(label)),
    );
    return tag(
      'edge',
      { id: context.idOf(connection), source, target },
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
      escapeLabel(label),
    ),
    tag('y:Shape', { type: 'roundrectangle' }),
  ];
  return tag('data', { key: 'node' }, tag(name, {}, ...parts));
}

/** GraphML with yEd's geometry. */
export const graphmlWriter: Writer = {
  sanitiseId: (id) => id.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '_') || '_',
  write: (context, connections) => new GraphmlSerialiser(context).write(connections),
};
