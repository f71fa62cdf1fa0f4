import type { XmlElement } from '@rgrove/parse-xml';
import { GraphError, type Id } from 'rxgraph';
import type { ReadContext, ReadResult } from '../imported-graph';
import { pickPage } from '../pages';
import { buildEntities } from '../parsed-graph/build-entities';
import { nameFieldsOf } from '../parsed-graph/name-field';
import { turnNorthUp } from '../parsed-graph/north-up';
import type { ParsedEdge, ParsedNode } from '../parsed-graph/parsed-graph';
import {
  pluralise,
  type Fields,
  idOf,
  numberOf,
  pointOf,
  listFirstFew,
  textOf,
  without,
} from '../text/fields';
import { childOf, childrenOf, lineOf, localName, ownText, parseXmlRoot } from './xml';
import { yedEdge } from './yed-edge';
import { yedNode } from './yed-node';

const STANDARD_ATTRIBUTES =
  /^(id|source|target|(source|target)port|directed|edgedefault|(xmlns|xsi|parse|yfiles)\b.*)$/;

const UNSUPPORTED_YED_STYLES = /<\w+:((Image|SVG)Node|\w+(Node|Edge)Style)\b/;

/** Reads GraphML, with nested graphs as groups, and the geometry and looks of yEd and Gephi. */
export async function readGraphml(text: string, context: ReadContext): Promise<ReadResult> {
  const root = await parseXmlRoot(text);
  if (localName(root) !== 'graphml')
    throw new GraphError(
      'unknown-format',
      `it is XML, but <${root.name}> is not GraphML. Export it as GraphML.`,
    );
  const graphs = childrenOf(root, 'graph');
  if (!graphs.length) throw new GraphError('unreadable-file', 'it has no <graph> in it. Add one.');
  const page = pickPage(
    graphs.map(({ attributes }) => attributes['id']),
    'graph',
    context,
  );
  const graph = graphs[page.index];

  const reader = new GraphmlReader(childrenOf(root, 'key'), text);
  reader.read(graph, undefined);
  const meta = { ...reader.attributesOf(root), ...reader.attributesOf(graph) };
  const { nodes, edges, hyperedges, foreignElements } = reader;
  if (hyperedges)
    context.warn(
      `${pluralise(hyperedges, 'hyperedge')} became a small block with a connection to each of its ends.`,
    );
  if (foreignElements.size)
    context.warn(
      `Data in another XML vocabulary (${[...foreignElements].join(', ')}) was kept as its text alone.`,
    );

  if (UNSUPPORTED_YED_STYLES.test(text))
    context.warn("yEd's images, and the styles of yEd Live, were not kept.");
  if (reader.portsWithData)
    context.warn(`The data of ${pluralise(reader.portsWithData, 'port')} was not kept.`);
  if (reader.externalLocations.length)
    context.warn(
      `The content of ${pluralise(reader.externalLocations.length, 'element')} is in another file (${listFirstFew(reader.externalLocations)}), which was not fetched.`,
    );

  const nameFields = nameFieldsOf(
    nodes.map(({ meta }) => meta ?? {}),
    context,
  );
  for (const [i, node] of nodes.entries()) {
    const nameField = nameFields[i];
    const named = nameField === undefined ? undefined : textOf(node.meta?.[nameField])?.trim();
    node.name = context.nameField ? (named ?? node.name) : (node.name ?? named);
    if (node.name === named && nameField === 'label') node.meta = without(node.meta ?? {}, 'label');
  }
  // Gephi, which gives every node a size, has y going up.
  const isGephi = nodes.some((node) => node.center && 'size' in (node.meta ?? {}));
  turnNorthUp(nodes, meta, true, { ...context, yAxis: context.yAxis ?? (isGephi ? 'up' : undefined) });
  return { ...buildEntities({ nodes, edges, meta }, context), ...page.fields };
}

class GraphmlReader {
  readonly nodes: ParsedNode[] = [];
  readonly edges: ParsedEdge[] = [];
  readonly foreignElements = new Set<string>();
  readonly externalLocations: string[] = [];
  hyperedges = 0;
  portsWithData = 0;

  private readonly keys: ReadonlyMap<string, XmlElement>;
  private readonly withDefaults: readonly XmlElement[];

  constructor(
    keys: readonly XmlElement[],
    private readonly text: string,
  ) {
    this.keys = new Map(keys.map((key) => [key.attributes['id'], key]));
    this.withDefaults = keys.filter((key) => childOf(key, 'default'));
  }

  read(graph: XmlElement, parent: Id | undefined): void {
    const directed = graph.attributes['edgedefault'] !== 'undirected';
    for (const element of childrenOf(graph)) {
      const name = localName(element);
      if (name === 'node') this.readNode(element, parent);
      else if (name === 'edge') this.readEdge(element, directed);
      else if (name === 'hyperedge') this.readHyperedge(element, parent);
      if (name === 'edge') for (const inner of childrenOf(element, 'graph')) this.read(inner, parent);
    }
  }

  /** Its `<data>`, by name and in the declared type, over the defaults; its `<desc>`; and XML attributes of its own. */
  attributesOf(element: XmlElement): Fields {
    const entries = this.withDefaults
      .filter(({ attributes }) => ['all', localName(element)].includes(attributes['for'] ?? 'all'))
      .map((key) => entryOf(key, ownText(childOf(key, 'default'))));
    entries.push(...Object.entries(element.attributes).filter(([name]) => !STANDARD_ATTRIBUTES.test(name)));
    for (const desc of childrenOf(element, 'desc')) entries.push(['desc', desc.text.trim()]);
    for (const { attributes } of childrenOf(element, 'locator')) {
      const address = attributes['xlink:href'] ?? attributes['href'];
      entries.push(['locator', address]);
      this.externalLocations.push(address);
    }
    for (const data of childrenOf(element, 'data')) {
      const key = this.keys.get(data.attributes['key']);
      const [inner] = childrenOf(data);
      if (key?.attributes['yfiles.type'] || (inner && (yedNode(data) ?? yedEdge(data)))) continue;
      if (inner) this.foreignElements.add(`<${inner.name}>`);
      if (data.text || childOf(key, 'default'))
        entries.push(key ? entryOf(key, data.text) : [data.attributes['key'], data.text]);
    }
    return Object.fromEntries(entries);
  }

  private required(element: XmlElement, attribute: string): Id {
    return (
      element.attributes[attribute] ??
      idOf(undefined, `the <${element.name}> on line ${lineOf(element, this.text)}`, attribute)
    );
  }

  private readNode(element: XmlElement, parent: Id | undefined): void {
    const id = this.required(element, 'id');
    const meta = this.attributesOf(element);
    const inner = childrenOf(element, 'graph');
    const folder = element.attributes['yfiles.foldertype'];
    const portElements = portsOf(element);
    const ports = portElements.flatMap(({ attributes }) => attributes['name'] ?? []);
    this.portsWithData += portElements.filter((port) => childOf(port, 'data')).length;
    const point = pointOf(meta);
    const rgb = ['r', 'g', 'b'].map((channel) => numberOf(meta[channel]));
    this.nodes.push({
      id,
      parent,
      isGroup: inner.length > 0 || !!folder,
      collapsed: folder === 'folder' || undefined,
      anchors: ports.length ? [...new Set(ports)].map((name) => ({ id: name, type: 'port' })) : undefined,
      center: point,
      fill: rgb.includes(undefined) ? textOf(meta['color']) : `rgb(${rgb.join(', ')})`,
      meta: point ? without(meta, 'x', 'y') : meta,
      ...childrenOf(element, 'data').reduce((appearance, data) => ({ ...appearance, ...yedNode(data) }), {}),
    });
    for (const graph of inner) this.read(graph, id);
  }

  private readEdge(element: XmlElement, directedByDefault: boolean): void {
    const { id, sourceport, targetport, directed = String(directedByDefault) } = element.attributes;
    const meta = this.attributesOf(element);
    const labelField = ['label', 'Label', 'labelE', 'Edge Label'].find((field) => field in meta);
    this.edges.push({
      id,
      source: this.required(element, 'source'),
      target: this.required(element, 'target'),
      sourceAnchorId: sourceport,
      targetAnchorId: targetport,
      label: labelField && textOf(meta[labelField]),
      stroke: textOf(meta['color']),
      arrow: directed === 'false' || directed === '0' ? 'none' : undefined,
      meta: without(meta, labelField),
      ...childrenOf(element, 'data').map(yedEdge).find(Boolean),
    });
  }

  private readHyperedge(element: XmlElement, parent: Id | undefined): void {
    const id = `hyperedge ${element.attributes['id'] ?? this.hyperedges + 1}`;
    this.hyperedges++;
    this.nodes.push({ id, parent, name: '', width: 20, height: 20, meta: this.attributesOf(element) });
    for (const endpoint of childrenOf(element, 'endpoint')) {
      const { attributes } = endpoint;
      const node = this.required(endpoint, 'node');
      const [source, target] = attributes['type'] === 'out' ? [node, id] : [id, node];
      this.edges.push({
        source,
        target,
        arrow: ['in', 'out'].includes(attributes['type']) ? undefined : 'none',
      });
    }
  }
}

/** Ports may hold ports. */
function portsOf(element: XmlElement): XmlElement[] {
  return childrenOf(element, 'port').flatMap((port) => [port, ...portsOf(port)]);
}

function entryOf({ attributes }: XmlElement, text: string): [string, unknown] {
  const type = attributes['attr.type'];
  // A long beyond what a number holds exactly stays text.
  const number =
    /^(int|long|float|double)$/.test(type) && !/^\s*-?\d{16,}\s*$/.test(text) ? numberOf(text) : undefined;
  return [
    attributes['attr.name'] ?? attributes['id'],
    type === 'boolean' ? /^\s*(true|1)\s*$/i.test(text) : (number ?? text),
  ];
}
