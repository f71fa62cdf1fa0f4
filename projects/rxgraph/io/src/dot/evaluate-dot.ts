import type { Attr, Graph as DotGraph, NodeId, Stmt, Subgraph } from 'dotparser';
import { GraphError } from 'rxgraph';
import type { Warn } from '../imported-graph';
import { checkLimit } from '../limits';
import { pluralise, listFirstFew } from '../text/fields';
import { type DotId, PLACEHOLDER_NODE, normaliseDot } from './normalise-dot';

export type Attributes = Map<string, DotId>;

export interface DotNode {
  readonly id: string;
  readonly attributes: Attributes;
  cluster: DotScope | undefined;
}

export interface DotEnd {
  readonly node: DotNode;
  /** `port`, `port:compass` or `compass`. */
  readonly port?: string;
}

export interface DotEdge {
  readonly source: DotEnd;
  readonly target: DotEnd;
  readonly attributes: Attributes;
}

/** The graph or a subgraph. */
export interface DotScope {
  readonly id: string | undefined;
  readonly parent: DotScope | undefined;
  readonly attributes: Attributes;
  readonly defaults: { readonly node: Attributes; readonly edge: Attributes };
  readonly nodes: Set<DotNode>;
  /** The named subgraphs directly in it. The same name elsewhere is another subgraph. */
  readonly named: Map<string, DotScope>;
}

/** The style attributes that a subgraph inherits from its parent, with their values where the subgraph opens. */
const INHERITED = /^(style|color|fillcolor|pencolor)$/;

export const isCluster = ({ id, parent, attributes }: DotScope) =>
  !!parent && (/^cluster/i.test(id ?? '') || attributes.get('cluster')?.text === 'true');

export function enclosingCluster(scope: DotScope | undefined): DotScope | undefined {
  return !scope || isCluster(scope) ? scope : enclosingCluster(scope.parent);
}

/** A DOT file's nodes and edges, after applying defaults, edge chains, subgraphs as ends and `strict`. */
export class DotModel {
  readonly nodes = new Map<string, DotNode>();
  readonly edges: DotEdge[] = [];
  readonly subgraphs: DotScope[] = [];
  readonly root: DotScope;
  readonly directed: boolean;

  private readonly keyedEdges = new Map<string, DotEdge>();
  private readonly strictEdges: Map<DotNode, Map<DotNode, DotEdge>> | undefined;

  private constructor(
    graph: DotGraph,
    private readonly ids: readonly DotId[],
  ) {
    this.directed = graph.type === 'digraph';
    this.strictEdges = graph.strict ? new Map() : undefined;
    this.root = this.newScope(graph.id, undefined);
    this.run(graph.children, this.root);
  }

  static async parse(source: string, warn: Warn): Promise<DotModel> {
    const { text, ids } = normaliseDot(source);
    const { default: parse } = await import('dotparser');
    let graphs: DotGraph[];
    try {
      graphs = parse(text);
    } catch (cause) {
      const { location, found } = cause as { location?: { start: { line: number } }; found?: string | null };
      if (!location)
        throw new GraphError(
          'too-large',
          'it has a statement too long to read. Split its longest chain of edges.',
          { cause },
        );
      const fault = found
        ? `${found === '_' ? 'a name' : JSON.stringify(found)} is out of place`
        : 'it ends early';
      throw new GraphError(
        'unreadable-file',
        `it is not valid DOT: ${fault} on line ${location.start.line}. Mend it there.`,
        { cause },
      );
    }
    if (graphs.length > 1) warn(`The file holds ${graphs.length} graphs. Only the first was read.`);
    const model = new DotModel(graphs[0], ids);
    model.assignClusters(warn);
    return model;
  }

  private idOf(token: unknown): DotId {
    return this.ids[Number(String(token).slice(1))];
  }

  private newScope(token: string | number | undefined, parent: DotScope | undefined): DotScope {
    const defaults = { node: new Map(parent?.defaults.node), edge: new Map(parent?.defaults.edge) };
    return {
      id: token === undefined ? undefined : this.idOf(token).text,
      parent,
      attributes: new Map([...(parent?.attributes ?? [])].filter(([name]) => INHERITED.test(name))),
      defaults,
      nodes: new Set(),
      named: new Map(),
    };
  }

  private assign(attributes: Attributes, list: readonly Attr[]): Attributes {
    for (const { id, eq } of list) attributes.set(this.idOf(id).text, eq ? this.idOf(eq) : { text: 'true' });
    return attributes;
  }

  private run(statements: readonly Stmt[], scope: DotScope): void {
    for (const statement of statements) {
      if (statement.type === 'attr_stmt') {
        this.assign(
          statement.target === 'graph' ? scope.attributes : scope.defaults[statement.target],
          statement.attr_list,
        );
      } else if (statement.type === 'node_stmt') {
        this.assign(this.endsOf(statement.node_id, scope)[0].node.attributes, statement.attr_list);
      } else if (statement.type === 'edge_stmt') {
        const chain = statement.edge_list
          .filter((end) => end.type !== 'node_id' || end.id !== PLACEHOLDER_NODE)
          .map((end) => this.endsOf(end, scope));
        if (chain.length === 1)
          for (const { node } of chain[0]) this.assign(node.attributes, statement.attr_list);
        chain.slice(1).forEach((targets, i) => this.connect(chain[i], targets, statement.attr_list, scope));
      }
    }
  }

  private endsOf(end: NodeId | Subgraph, scope: DotScope): DotEnd[] {
    if (end.type === 'subgraph') {
      // A name opens the same subgraph again.
      const inner =
        (end.id !== undefined && scope.named.get(this.idOf(end.id).text)) || this.newScope(end.id, scope);
      if (inner.id === undefined || !scope.named.has(inner.id)) this.subgraphs.push(inner);
      if (inner.id !== undefined) scope.named.set(inner.id, inner);
      this.run(end.children, inner);
      return Array.from(inner.nodes, (node) => ({ node }));
    }
    const id = this.idOf(end.id).text;
    let node = this.nodes.get(id);
    if (!node)
      this.nodes.set(id, (node = { id, attributes: new Map(scope.defaults.node), cluster: undefined }));
    for (let enclosing = scope; enclosing.parent; enclosing = enclosing.parent) enclosing.nodes.add(node);
    return [{ node, port: end.port && this.idOf(end.port.id).text }];
  }

  private connect(
    sources: readonly DotEnd[],
    targets: readonly DotEnd[],
    list: readonly Attr[],
    scope: DotScope,
  ): void {
    checkLimit('entities', this.edges.length + sources.length * targets.length);
    const { strictEdges } = this;
    const key = list.find(({ id }) => this.idOf(id).text === 'key')?.eq;
    for (const source of sources) {
      for (const target of targets) {
        // A key names an edge among those between the same two nodes.
        const ends = [source.node.id, target.node.id];
        const name = key ? JSON.stringify([this.idOf(key).text, this.directed ? ends : ends.sort()]) : '';
        const existing =
          this.keyedEdges.get(name) ??
          strictEdges?.get(source.node)?.get(target.node) ??
          (this.directed ? undefined : strictEdges?.get(target.node)?.get(source.node));
        const edge = existing ?? { source, target, attributes: new Map(scope.defaults.edge) };
        this.assign(edge.attributes, list);
        if (existing) continue;
        this.edges.push(edge);
        if (name) this.keyedEdges.set(name, edge);
        strictEdges?.set(
          source.node,
          (strictEdges.get(source.node) ?? new Map<DotNode, DotEdge>()).set(target.node, edge),
        );
      }
    }
  }

  /** Subgraphs are listed outer before inner, so a node ends up in the innermost cluster of the first that has it. */
  private assignClusters(warn: Warn): void {
    const inTwoClusters = new Set<string>();
    for (const cluster of this.subgraphs.filter(isCluster)) {
      const enclosing = enclosingCluster(cluster.parent);
      for (const node of cluster.nodes) {
        if (node.cluster === enclosing) node.cluster = cluster;
        else inTwoClusters.add(node.id);
      }
    }
    if (inTwoClusters.size)
      warn(
        `${pluralise(inTwoClusters.size, 'node')} in two clusters (${listFirstFew([...inTwoClusters])}) stayed in the first.`,
      );
  }
}
