import type { Insets, Point, Rect, Waypoint } from 'rxgraph';
import { rectOfEdges, shift, union, unionAll } from 'rxgraph/toolkit';
import { type Problem, type Route, type Solution, subtask, type Work } from '../problem';
import { arrange, type Arrangeable } from './arrange';
import type { Flow, FlowLayout } from './flow';
import { type Box, flowOf, loopMargins } from './flow-of';
import { layOutFlow } from './lay-out-flow';
import { Orientation } from './orientation';
import { type Component, scopesOf } from './scopes';

/** A component with its layout, and how far that is moved in its scope. */
interface Part extends Arrangeable {
  readonly component: Component;
  readonly flow: Flow;
  readonly layout: FlowLayout;
  shift: Point;
}

/** Lays nodes out in layers: each component by itself, and each group that no edge enters from the inside out. */
export function* layered(problem: Problem): Work<Solution> {
  const orientation = new Orientation(problem.direction);
  const [margins, scopes] = [loopMargins(problem), scopesOf(problem)];
  const boxes = new Map<number, Box & Point>();
  const partsOf = new Map<number, Part[]>();
  const total = problem.nodes.length + problem.edges.length;
  let done = 0;
  for (const { owner, components } of scopes) {
    const parts: Part[] = [];
    for (const component of components) {
      const flow = flowOf(problem, component, orientation, boxes, margins);
      const [from, to] = [done / total, (done += component.nodes.length + component.edges.length) / total];
      yield from;
      const layout = flow.nodes.length === 1 ? layoutOfOne(flow) : yield* subtask(from, to, layOutFlow(flow));
      const bounds = {
        ...orientation.toWorld(layout.bounds, layout.bounds.width),
        ...orientation.size(layout.bounds),
      };
      parts.push({ component, flow, layout, bounds, isPlaced: flow.incremental, shift: { x: 0, y: 0 } });
    }
    arrange(parts, 1.5 * problem.spacing).forEach((by, i) => (parts[i].shift = by));
    partsOf.set(owner, parts);
    if (owner < 0) continue;
    const frame = padded(
      unionAll(parts.map(({ bounds, shift: by }) => ({ ...bounds, ...shift(bounds, by) }))) as Rect,
      problem.nodes[owner].padding as Insets,
    );
    boxes.set(owner, { ...frame, place: parts.some(({ isPlaced }) => isPlaced) ? frame : undefined });
  }

  const rects: Rect[] = [];
  const routes = problem.edges.map((): Route => ({ points: [] }));
  for (const { owner } of scopes.reverse()) {
    const box = boxes.get(owner);
    const scopeShift = box
      ? { x: Math.round(rects[owner].x - box.x), y: Math.round(rects[owner].y - box.y) }
      : { x: 0, y: 0 };
    for (const { component, flow, layout, shift: own } of partsOf.get(owner) as Part[]) {
      const by = shift(own, scopeShift);
      component.nodes.forEach((node, i) => {
        rects[node] = {
          ...shift(orientation.toWorld(layout.corners[i], flow.nodes[i].width), by),
          ...orientation.size(flow.nodes[i]),
        };
      });
      component.edges.forEach((edge, i) => (routes[edge] = routeInWorld(layout.routes[i], orientation, by)));
    }
  }
  wrapGroups(problem, rects);
  return { algorithm: 'layered', rects, routes };
}

function layoutOfOne({ nodes: [node] }: Flow): FlowLayout {
  const corner = node.place ?? { x: 0, y: 0 };
  const rect = { ...corner, width: node.width, height: node.height };
  return { corners: [corner], routes: [], bounds: node.margins ? padded(rect, node.margins) : rect };
}

function padded({ x, y, width, height }: Rect, { top, right, bottom, left }: Insets): Rect {
  return rectOfEdges(x - left, y - top, x + width + right, y + height + bottom);
}

function routeInWorld({ points, sourceSide, targetSide }: Route, orientation: Orientation, by: Point): Route {
  const inWorld = (point: Waypoint): Waypoint => {
    const { x, y } = orientation.toWorld(point);
    const moved = { x: x + by.x, y: y + by.y };
    const headed = point.heading
      ? { x: moved.x, y: moved.y, heading: orientation.sideToWorld(point.heading) }
      : moved;
    return point.label ? { ...headed, label: true } : headed;
  };
  return {
    points: points.map(inWorld),
    sourceSide: sourceSide && orientation.sideToWorld(sourceSide),
    targetSide: targetSide && orientation.sideToWorld(targetSide),
  };
}

/** Draws each group tight round its members, as the graph does for one with no `rect`. */
function wrapGroups({ nodes }: Problem, rects: Rect[]): void {
  const contents = new Map<number, Rect>();
  for (let node = nodes.length - 1; node >= 0; node--) {
    const { parent, padding } = nodes[node];
    if (padding) rects[node] = padded(contents.get(node) as Rect, padding);
    if (parent >= 0) contents.set(parent, union(contents.get(parent), rects[node]));
  }
}
