import type { Block, Group, StoredConnection } from 'rxgraph';
import { type Entity, type ExportContext, simpleMeta, type Writer } from '../writing/export-context';
import { EXTRAS_ATTRIBUTE } from '../writing/extras';
import { tag, xmlText } from '../writing/xml-text';
import { yedBlock, yedConnection, yedGroup } from './write-yed';

const RESERVED = /^(rxgraph|label|x|y)$/;
const TYPES: Readonly<Record<string, string>> = { number: 'double', boolean: 'boolean', string: 'string' };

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
    if (!context.isGroup(entity))
      return tag('node', { id }, attributes, tag('data', { key: 'node' }, yedBlock(entity)));
    const frame = context.frameOf(entity);
    const members = context.membersOf(entity).map((member) => `\n${this.node(member)}`);
    const appearance = frame && tag('data', { key: 'node' }, yedGroup(entity, frame));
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
    const [source, target] = (['source', 'target'] as const).map((role) =>
      context.idOf(context.endOf(connection, role) as Entity),
    );
    return tag(
      'edge',
      { id: context.idOf(connection), source, target },
      this.attributes('edge', connection, connection.label),
      tag('data', { key: 'edge' }, yedConnection(connection)),
    );
  }
}

/** GraphML with yEd's geometry and looks. */
export const graphmlWriter: Writer = {
  sanitiseId: (id) => id.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '_') || '_',
  write: (context, connections) => new GraphmlSerialiser(context).write(connections),
};
