import type { Warn } from '../imported-graph';
import { checkLimit } from '../limits';
import { pluralise, listFirstFew } from '../text/fields';
import type { DotId } from './syntax/dot-lexer';
import type { DotHeader } from './syntax/list-graphs';

/** Never changed once made, so that all the nodes and edges that have only the defaults can share one map. */
export type Attributes = ReadonlyMap<string, DotId>;

export const NO_ATTRIBUTES: Attributes = new Map();

export interface DotNode {
  readonly id: string;
  attributes: Attributes;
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
  attributes: Attributes;
}

/** The graph or a subgraph. */
export interface DotScope {
  readonly id: string | undefined;
  readonly parent: DotScope | undefined;
  readonly attributes: Map<string, DotId>;
  readonly defaults: { node: Attributes; edge: Attributes };
  readonly nodes: Set<DotNode>;
  /** The named subgraphs directly in it. The same name elsewhere is another subgraph. */
  readonly named: Map<string, DotScope>;
}

/** The style attributes that a subgraph inherits from its parent, with their values where the subgraph opens. */
const INHERITED = ['style', 'color', 'fillcolor', 'pencolor', 'colorscheme'];
/** A subgraph that is kept takes about as much memory as this many attributes. */
const SUBGRAPH_COST = 10;
/** Each this many characters of a value count as one more attribute. */
const CHARACTERS_PER_ATTRIBUTE = 256;

export const isCluster = ({ id, parent, attributes }: DotScope) =>
  !!parent && (/^cluster/i.test(id ?? '') || attributes.get('cluster')?.text === 'true');

export function enclosingCluster(scope: DotScope | undefined): DotScope | undefined {
  return !scope || isCluster(scope) ? scope : enclosingCluster(scope.parent);
}

/** A DOT file's nodes and edges, after applying defaults, edge chains, subgraphs as ends and `strict`. */
export class DotModel {
  /** By id, in the order of their first mention. */
  readonly nodes = new Map<string, DotNode>();
  /** In the order of the file. */
  readonly edges: DotEdge[] = [];
  /** Outer before inner. One with no name is left out if neither it nor any in it is a cluster. */
  readonly subgraphs: DotScope[] = [];
  /** The graph itself. */
  readonly root: DotScope;
  /** Whether it is a `digraph`. */
  readonly directed: boolean;

  private readonly keyedEdges = new Map<string, DotEdge>();
  private readonly strictEdges: Map<DotNode, Map<DotNode, DotEdge>> | undefined;
  /** The edges that were written, with those that were merged into others. */
  private edgeCount = 0;
  private cost = 0;

  constructor({ id, directed, strict }: DotHeader) {
    this.directed = directed;
    this.strictEdges = strict ? new Map() : undefined;
    this.root = newScope(id, undefined);
  }

  /** Applies a `graph`, `node` or `edge` statement. */
  setDefaults(scope: DotScope, kind: 'graph' | 'node' | 'edge', attributes: Attributes): void {
    if (kind === 'graph') for (const [name, value] of attributes) scope.attributes.set(name, value);
    else scope.defaults[kind] = this.merged(scope.defaults[kind], attributes);
  }

  /** Gives a node or an edge more attributes. */
  setAttributes(entity: DotNode | DotEdge, attributes: Attributes): void {
    entity.attributes = this.merged(entity.attributes, attributes);
  }

  /** The subgraph of this name directly in `parent`, which is made if there is none. */
  openSubgraph(id: string | undefined, parent: DotScope): DotScope {
    const known = id === undefined ? undefined : parent.named.get(id);
    if (known) return known;
    const subgraph = newScope(id, parent);
    if (id !== undefined) parent.named.set(id, subgraph);
    this.subgraphs.push(subgraph);
    this.spend(SUBGRAPH_COST);
    return subgraph;
  }

  /** Forgets a subgraph that nothing later can refer to. */
  closeSubgraph(subgraph: DotScope): void {
    if (subgraph.id !== undefined || isCluster(subgraph) || this.subgraphs.at(-1) !== subgraph) return;
    this.subgraphs.pop();
    this.cost -= SUBGRAPH_COST - 1;
  }

  /** The node with this id, which is made if there is none, and is from now on a member of `scope`. */
  nodeIn(id: string, scope: DotScope): DotNode {
    let node = this.nodes.get(id);
    if (!node) {
      node = { id, attributes: this.merged(scope.defaults.node, NO_ATTRIBUTES), cluster: undefined };
      checkLimit('entities', this.nodes.set(id, node).size + this.edgeCount);
    }
    for (
      let enclosing = scope;
      enclosing.parent && !enclosing.nodes.has(node);
      enclosing = enclosing.parent
    ) {
      enclosing.nodes.add(node);
      this.spend(1);
    }
    return node;
  }

  /** The nodes of a subgraph, as ends of edges. */
  endsIn({ nodes }: DotScope): DotEnd[] {
    this.spend(nodes.size);
    return Array.from(nodes, (node) => ({ node }));
  }

  /** Adds an edge from each source to each target. */
  connect(sources: readonly DotEnd[], targets: readonly DotEnd[], own: Attributes, scope: DotScope): void {
    this.edgeCount += sources.length * targets.length;
    checkLimit('entities', this.nodes.size + this.edgeCount);
    const { strictEdges } = this;
    const key = own.get('key')?.text;
    for (const source of sources) {
      for (const target of targets) {
        const name = key === undefined ? '' : this.edgeName(key, [source.node.id, target.node.id]);
        const existing =
          this.keyedEdges.get(name) ??
          strictEdges?.get(source.node)?.get(target.node) ??
          (this.directed ? undefined : strictEdges?.get(target.node)?.get(source.node));
        const edge = existing ?? { source, target, attributes: scope.defaults.edge };
        this.setAttributes(edge, own);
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

  /** Puts each node in the innermost cluster of the first that has it. Call it once the graph has been read. */
  assignClusters(warn: Warn): void {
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

  /** A key names an edge among those between the same two nodes. */
  private edgeName(key: string, ends: string[]): string {
    return JSON.stringify([key, this.directed ? ends : ends.sort()]);
  }

  /** The result is counted even where it is shared, since each node and edge gets its own copy in `meta`. */
  private merged(base: Attributes, added: Attributes): Attributes {
    const result = !added.size ? base : !base.size ? added : new Map([...base, ...added]);
    for (const { text } of result.values())
      this.spend(1 + Math.floor(text.length / CHARACTERS_PER_ATTRIBUTE));
    return result;
  }

  private spend(cost: number): void {
    checkLimit('attributes', (this.cost += cost));
  }
}

function newScope(id: string | undefined, parent: DotScope | undefined): DotScope {
  const attributes = new Map<string, DotId>();
  for (const name of INHERITED) {
    const value = parent?.attributes.get(name);
    if (value) attributes.set(name, value);
  }
  const { node = NO_ATTRIBUTES, edge = NO_ATTRIBUTES } = parent?.defaults ?? {};
  return { id, parent, attributes, defaults: { node, edge }, nodes: new Set(), named: new Map() };
}
