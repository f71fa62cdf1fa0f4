import { checkLimit } from '../limits';
import { parseCss } from './css-style';
import { type Diagram, type DiagramEdge, listOf, merged } from './diagram';
import { readLink } from './flow-links';
import { readNode } from './flow-nodes';
import type { Scanner } from './scanner';
import { RECTANGLE } from './shapes';
import { Subgraphs } from './subgraphs';

/** Reads a flowchart, from after its first word. */
export function readFlowchart(scanner: Scanner, diagram: Diagram): void {
  diagram.setDirection(scanner.take(/[ \t]*(T[BD]\b|BT\b|BR\b|LR\b|RL\b|v\b|[<>^])/y)?.[1] ?? 'TB');
  const subgraphs = new Subgraphs(scanner, diagram);
  const named = new Map<string, DiagramEdge>();
  const onData = (id: string, data: ReadonlyMap<string, string>) => {
    const edge = named.get(id);
    if (edge && (data.get('animate') === 'true' || data.has('animation')))
      edge.style = { ...edge.style, animated: true };
    return !!edge;
  };
  /** Nodes with `&` between them. */
  const readNodes = () => {
    const ids: string[] = [];
    do {
      const id = readNode(scanner, diagram, onData);
      if (id !== undefined) subgraphs.mention(ids[ids.push(id) - 1]);
    } while (scanner.take(/[ \t]*&[ \t]*/y));
    return ids;
  };

  while (scanner.nextStatement()) {
    if (subgraphs.read() || diagram.readCommon(scanner, subgraphs.current)) continue;
    if (diagram.readClassStatement(scanner) || readLinkStyle(scanner, diagram)) continue;
    const clicked = scanner.take(/click[ \t]+([^\s;]+)[ \t]+/y)?.[1];
    if (clicked !== undefined) {
      diagram.readClick(clicked, scanner);
      continue;
    }
    if (scanner.take(/(?=end[ \t\r]*(?:[;\n]|$))/y)) scanner.fail('a node, since no subgraph is open');
    let sources = readNodes();
    for (let link = readLink(scanner, diagram); link; link = readLink(scanner, diagram)) {
      const targets = readNodes();
      checkLimit('entities', sources.length * targets.length);
      sources.forEach((source, i) =>
        targets.forEach((target, j) => {
          // Of the edges that one link makes, its id goes to that between the two nodes next to it.
          const id = i === sources.length - 1 && !j && !named.has(link.id ?? '') ? link.id : undefined;
          const edge = { ...link, source, target, id };
          if (id !== undefined) named.set(id, edge);
          diagram.addEdge(edge);
        }),
      );
      sources = targets;
    }
    scanner.endStatement();
  }
  subgraphs.finish();
  for (const node of diagram.nodes.values()) node.shape ??= RECTANGLE;
}

function readLinkStyle(scanner: Scanner, diagram: Diagram): boolean {
  const which = scanner.take(/linkStyle[ \t]+(default|\d+(?:, ?\d+)*)[ \t]+(?:interpolate[ \t]+\w+)?/y)?.[1];
  if (which === undefined) return false;
  const css = parseCss(scanner.rest());
  if (which === 'default') diagram.edgeCss = css;
  for (const index of which === 'default' ? [] : listOf(which)) {
    const edge = diagram.edges[Number(index)] as DiagramEdge | undefined;
    if (edge) edge.css = merged(edge.css, css);
    else diagram.leftOut.add('the linkStyle of a link that is not there');
  }
  return true;
}
