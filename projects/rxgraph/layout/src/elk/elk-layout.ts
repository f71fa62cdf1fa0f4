import type { ELK, ElkExtendedEdge, ElkNode } from 'elkjs/lib/elk-api';
import { GraphError, type Point, type Rect } from 'rxgraph';
import { ancestryOf, type Direction, type Problem, type Route, type Solution } from '../problem';
import { neededBends } from './needed-bends';

const PORT_SIDES = { top: 'NORTH', right: 'EAST', bottom: 'SOUTH', left: 'WEST' };

async function loadElk(): Promise<ELK> {
  try {
    const { default: Elk } = await import('elkjs/lib/elk.bundled.js');
    return new Elk();
  } catch (cause) {
    throw new GraphError(
      'layout-failed',
      'the engine elk needs elkjs, which could not be loaded. Run "npm install elkjs", or leave engine out.',
      { cause },
    );
  }
}

/** Lays nodes out in layers with elkjs, with groups as nested nodes and anchors as fixed ports. */
export async function elkLayout(problem: Problem): Promise<Solution> {
  const result = await (await loadElk()).layout(elkGraphOf(problem));
  const rects: Rect[] = [];
  const collect = ({ children = [] }: ElkNode, origin: Point) => {
    for (const child of children) {
      const { id, x = 0, y = 0, width = 0, height = 0 } = child;
      const rect = { x: origin.x + x, y: origin.y + y, width, height };
      collect(child, (rects[Number(id)] = rect));
    }
  };
  collect(result, { x: 0, y: 0 });

  const obstacles = rects.filter((_, i) => !problem.nodes[i].padding);
  const bends = problem.edges.map((): Point[] => []);
  for (const { id, sections: [section] = [] } of result.edges ?? []) {
    const index = Number(id.slice(1));
    const { source, target } = problem.edges[index];
    if (!section?.bendPoints) continue;
    // elkjs routes a backward edge out of the far side and around. A direct one is easier to read.
    const axis = problem.direction === 'up' || problem.direction === 'down' ? 'y' : 'x';
    const { startPoint: start, endPoint: end } = section;
    const between = section.bendPoints.filter(
      (point) => (point[axis] - start[axis]) * (end[axis] - point[axis]) > 0,
    );
    bends[index] = neededBends(
      [start, ...between, end],
      obstacles.filter((rect) => rect !== rects[source] && rect !== rects[target]),
    );
  }
  const routes = problem.edges.map(({ source, target }, edge) => ({
    points: bends[edge],
    ...sidesFor(rects[source], rects[target], problem.direction),
  }));
  return { algorithm: 'layered', rects, routes };
}

/** A connection with no sides prefers left and right, so only a layout that runs up or down must name them. */
function sidesFor(from: Rect, to: Rect, direction: Direction): Omit<Route, 'points'> {
  if (direction === 'left' || direction === 'right') return {};
  if (to.y >= from.y + from.height) return { sourceSide: 'bottom', targetSide: 'top' };
  return from.y >= to.y + to.height ? { sourceSide: 'top', targetSide: 'bottom' } : {};
}

function elkGraphOf({ nodes, edges, direction, spacing, layerSpacing: leastSpacing }: Problem): ElkNode {
  // elkjs is not told of labels, so every gap between layers has room for the largest.
  const isLevel = direction === 'right' || direction === 'left';
  const layerSpacing = edges.reduce(
    (most, { label }) => Math.max(most, label ? (isLevel ? Math.min(label.width + 36, 240) : 80) : 0),
    leastSpacing,
  );
  // Spacing is not inherited, so every group repeats it.
  const spacings = {
    'elk.spacing.nodeNode': String(spacing),
    'elk.spacing.edgeNode': '20',
    'elk.spacing.componentComponent': String(spacing * 1.5),
    'elk.layered.spacing.nodeNodeBetweenLayers': String(layerSpacing),
  };
  const root: ElkNode = {
    id: 'root',
    children: [],
    layoutOptions: {
      ...spacings,
      'elk.algorithm': 'layered',
      'elk.direction': direction.toUpperCase(),
      'elk.edgeRouting': 'POLYLINE',
      'elk.json.edgeCoords': 'ROOT',
      'elk.layered.thoroughness': nodes.length > 300 ? '2' : '7',
      // It stops components from being packed, so it is asked for only where there are groups.
      ...(nodes.some(({ padding }) => padding) && { 'elk.hierarchyHandling': 'INCLUDE_CHILDREN' }),
    },
  };

  const elkNodes = nodes.map(({ width, height, padding, ports }, i): ElkNode => {
    if (padding) {
      const sides = Object.entries(padding).map(([side, length]) => `${side}=${length}`);
      return {
        id: String(i),
        children: [],
        layoutOptions: { ...spacings, 'elk.padding': `[${sides.join()}]` },
      };
    }
    const elkPorts = ports?.map(({ x, y, side }, k) => ({
      id: `${i}.${k}`,
      x,
      y,
      width: 0,
      height: 0,
      layoutOptions: { 'elk.port.side': PORT_SIDES[side] },
    }));
    return {
      id: String(i),
      width,
      height,
      ...(elkPorts?.length && { ports: elkPorts, layoutOptions: { 'elk.portConstraints': 'FIXED_POS' } }),
    };
  });
  elkNodes.forEach((node, i) => (elkNodes[nodes[i].parent] ?? root).children?.push(node));

  const end = (node: number, port: number | undefined) => [
    port === undefined ? String(node) : `${node}.${port}`,
  ];
  root.edges = edges.flatMap(({ source, target, sourcePort, targetPort }, i): ElkExtendedEdge[] =>
    // A loop, or an edge from a group to its own member, says nothing about layers.
    ancestryOf(source, nodes).includes(target) || ancestryOf(target, nodes).includes(source)
      ? []
      : [{ id: `e${i}`, sources: end(source, sourcePort), targets: end(target, targetPort) }],
  );
  return root;
}
