import type { XmlElement } from '@rgrove/parse-xml';
import { GraphError, type Id } from 'rxgraph';
import { childOf, childrenOf, lineOf, localName, parseXmlRoot } from '../graphml/xml';
import type { ReadContext, ReadResult } from '../imported-graph';
import { checkLimit } from '../limits';
import { pickPage } from '../pages';
import { buildEntities } from '../parsed-graph/build-entities';
import { nameFieldsOf } from '../parsed-graph/name-field';
import type { ParsedEdge, ParsedNode } from '../parsed-graph/parsed-graph';
import { idOf, listFirstFew, numberOf, omitUndefined, pluralise, textOf } from '../text/fields';
import { GexfAttributes } from './gexf-attributes';
import { applySizes, edgeViz, nodeViz, vizValue } from './gexf-viz';

/** Reads GEXF, as Gephi, networkx and graphology write it. */
export async function readGexf(text: string, context: ReadContext): Promise<ReadResult> {
  const root = await parseXmlRoot(text);
  if (localName(root) !== 'gexf')
    throw new GraphError('unknown-format', `it is XML, but <${root.name}> is not GEXF. Export it as GEXF.`);
  const graphs = childrenOf(root, 'graph');
  if (!graphs.length) throw new GraphError('unreadable-file', 'it has no <graph> in it. Add one.');
  const { index, fields } = pickPage(
    graphs.map(({ attributes }) => attributes['name']),
    'graph',
    context,
  );

  const reader = new GexfReader(graphs[index], text);
  const { nodes, edges, radii } = reader;
  reader.warnOfOmissions(context);
  if (context.nameField !== undefined || nodes.every(({ name }) => name === undefined)) {
    const nameFields = nameFieldsOf(
      nodes.map(({ meta }) => meta ?? {}),
      context,
    );
    for (const [i, field] of nameFields.entries())
      if (field !== undefined) nodes[i].name = textOf(nodes[i].meta?.[field]) ?? nodes[i].name;
  }
  const parents = new Set(nodes.map(({ parent }) => parent));
  // A block with no name shows its id, but a group shows nothing.
  for (const node of nodes) if (parents.has(node.id)) node.name ??= String(node.id);
  applySizes(
    nodes.filter(({ id }) => !parents.has(id)),
    radii,
  );

  const about = childOf(root, 'meta');
  const meta = {
    ...about?.attributes,
    ...Object.fromEntries(
      childrenOf(about).map((field) => [localName(field).toLowerCase(), field.text.trim()]),
    ),
  };
  return { ...buildEntities({ nodes, edges, meta }, context), ...fields };
}

class GexfReader {
  readonly nodes: ParsedNode[] = [];
  readonly edges: ParsedEdge[] = [];
  readonly radii = new Map<ParsedNode, number>();

  private readonly nodeAttributes: GexfAttributes;
  private readonly edgeAttributes: GexfAttributes;
  private readonly withSeveralParents: Id[] = [];
  private readonly lostLooks = new Set<string>();

  constructor(
    private readonly graph: XmlElement,
    private readonly text: string,
  ) {
    this.nodeAttributes = new GexfAttributes(graph, 'node');
    this.edgeAttributes = new GexfAttributes(graph, 'edge');
    this.readContents(graph, undefined, 0);
  }

  warnOfOmissions({ warn }: ReadContext): void {
    const { withSeveralParents: ids, lostLooks } = this;
    if (this.nodeAttributes.isDynamic || this.edgeAttributes.isDynamic)
      warn('The graph changes over time. All of it is shown at once, and the times are in meta.');
    if (ids.length)
      warn(
        `The file gives several parents for ${pluralise(ids.length, 'node')} (${listFirstFew(ids)}). Each is in the first, and has them all in meta.`,
      );
    if (lostLooks.size) warn(`These were not kept: ${[...lostLooks].join(', ')}.`);
  }

  /** The graph, and any node, may hold nodes and edges. */
  private readContents(owner: XmlElement, parent: Id | undefined, depth: number): void {
    for (const list of childrenOf(owner)) {
      const name = localName(list);
      if (name !== 'nodes' && name !== 'edges') continue;
      checkLimit('groups', depth);
      const elements = childrenOf(list, name === 'nodes' ? 'node' : 'edge');
      checkLimit('entities', this.nodes.length + this.edges.length + elements.length);
      for (const element of elements)
        if (name === 'nodes') this.readContents(element, this.readNode(element, parent), depth + 1);
        else this.readEdge(element);
    }
  }

  private readNode(element: XmlElement, holder: Id | undefined): Id {
    const id = this.required(element, 'id');
    const { label, pid } = element.attributes;
    const parents = childrenOf(childOf(element, 'parents')).flatMap(
      ({ attributes }) => attributes['for'] ?? [],
    );
    const size = numberOf(vizValue(element, 'size'));
    const z = numberOf(childOf(element, 'position')?.attributes['z']) || undefined;
    const uri = childOf(element, 'shape')?.attributes['uri'];
    if (parents.length > 1) this.withSeveralParents.push(id);
    if (vizValue(element, 'shape') === 'image') this.lostLooks.add('images');
    const node: ParsedNode = {
      id,
      name: label?.trim() || undefined,
      parent: holder ?? (pid || parents[0]),
      ...nodeViz(element),
      meta: {
        ...omitUndefined({ size, z, uri, parents: parents.length > 1 ? parents : undefined }),
        ...this.nodeAttributes.of(element),
      },
    };
    if (size !== undefined) this.radii.set(node, Math.max(size, Number.EPSILON));
    this.nodes.push(node);
    return id;
  }

  private readEdge(element: XmlElement): void {
    const { id, label, weight, kind, type = this.graph.attributes['defaultedgetype'] } = element.attributes;
    if (vizValue(element, 'shape') === 'double') this.lostLooks.add('double lines');
    this.edges.push({
      id,
      source: this.required(element, 'source'),
      target: this.required(element, 'target'),
      label: label || undefined,
      // Version 1.0 has `dir` and `dou`.
      arrow: /^dir/i.test(type) ? undefined : /^(mutual|dou)/i.test(type) ? 'both' : 'none',
      ...edgeViz(element),
      meta: {
        ...omitUndefined({ weight: numberOf(weight) ?? weight, kind }),
        ...this.edgeAttributes.of(element),
      },
    });
  }

  private required(element: XmlElement, attribute: string): Id {
    return (
      element.attributes[attribute] ??
      idOf(undefined, `the <${element.name}> on line ${lineOf(element, this.text)}`, attribute)
    );
  }
}
