import { rectOfEdges } from 'rxgraph/toolkit';
import { type Route, subtask, type Work } from '../problem';
import { alignItems } from './align';
import { placesIn } from './arcs';
import { attach } from './attachments';
import { placeColumns } from './columns';
import type { Flow, FlowLayout } from './flow';
import { keepOrder } from './keep-order';
import { layerGraphOf } from './layer-graph';
import { layersOfOrder } from './layer-walk';
import { reduceCrossings } from './order';
import { rank } from './rank';
import { type Placement, routeOf } from './routes';
import { separationsOf } from './separations';
import { isSpreadOut, shortenLinks } from './shorten';
import { keepHeights, straighten } from './straighten';

const ROUTES_PER_YIELD = 2000;

/** The phases of a layered layout: layers, the order in them, heights, columns and routes. */
export function* layOutFlow(flow: Flow): Work<FlowLayout> {
  const { nodes, edges } = flow;
  const ranking = yield* subtask(0, 0.2, rank(flow));
  const graph = layerGraphOf(flow, ranking);
  yield 0.22;
  const kept = flow.incremental ? yield* subtask(0.22, 0.65, keepOrder(flow, graph)) : undefined;
  const order = kept?.order ?? (yield* subtask(0.22, 0.65, reduceCrossings(graph, flow.effort)));

  const places = placesIn(order);
  const layers = layersOfOrder(graph, places);
  const attachments = attach(flow, ranking, graph, places);
  const separations = separationsOf(graph, layers, attachments, flow.spacing);
  let heights = kept
    ? keepHeights(graph, kept, separations)
    : yield* subtask(0.65, 0.7, alignItems(graph, layers, attachments, separations));
  if (!kept && isSpreadOut(heights, separations))
    heights = yield* subtask(0.7, 0.9, shortenLinks(graph, attachments, separations, flow.effort));
  yield 0.9;
  straighten(graph, order, heights, attachments, separations, kept?.isPlaced);
  nodes.forEach(({ height }, node) => (heights[node] = Math.round(heights[node] - height / 2) + height / 2));
  yield 0.92;

  const columns = placeColumns(flow, graph, heights, attachments);
  const corners = nodes.map(({ width, height }, node) => {
    const layer = graph.forward.begins[node];
    return {
      x: Math.round((columns.lefts[layer] + columns.rights[layer] - width) / 2),
      y: heights[node] - height / 2,
    };
  });
  const placement: Placement = { flow, ranking, graph, attachments, heights, columns, corners };
  const routes: Route[] = [];
  for (let edge = 0; edge < edges.length; edge++) {
    if (edge % ROUTES_PER_YIELD === 0) yield 0.94 + (0.06 * edge) / edges.length;
    routes.push(routeOf(placement, edge));
  }
  return { corners, routes, bounds: boundsOf(placement) };
}

function boundsOf({
  attachments: { above, below },
  heights,
  columns,
  graph,
}: Placement): FlowLayout['bounds'] {
  const [top, bottom] = [
    heights.reduce((least, height, item) => Math.min(least, height - above[item]), Infinity),
    heights.reduce((most, height, item) => Math.max(most, height + below[item]), -Infinity),
  ];
  return rectOfEdges(
    columns.lefts[0] - columns.overhangs[0],
    top,
    columns.rights[graph.layerCount - 1] + columns.overhangs[1],
    bottom,
  );
}
