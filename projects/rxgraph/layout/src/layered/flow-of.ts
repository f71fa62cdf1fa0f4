import type { Insets, Point, Size } from 'rxgraph';
import type { Problem } from '../problem';
import type { Flow, FlowNode } from './flow';
import type { Orientation } from './orientation';
import type { Component } from './scopes';

/** How far the graph draws a loop from its block, and each further one from the last. */
const [LOOP_CLEARANCE, LOOP_SPACING] = [30, 18];

/** A group that has been laid out by itself, and now counts as a box. */
export interface Box extends Size {
  readonly place?: Point;
}

/** By node, the room that its loops take. One with no ports goes round the top right corner. */
export function loopMargins({ edges }: Problem): Map<number, Insets> {
  const margins = new Map<number, Insets>();
  for (const { source, target, sourcePort, targetPort, label } of edges) {
    if (source !== target) continue;
    const before = margins.get(source);
    const grown = (margin = 0, labelSize = 0) =>
      Math.max(margin + LOOP_SPACING, LOOP_CLEARANCE + labelSize / 2);
    const hasPorts = (sourcePort ?? targetPort) !== undefined;
    margins.set(source, {
      top: grown(before?.top, label?.height),
      right: grown(before?.right, label?.width),
      bottom: hasPorts ? grown(before?.bottom, label?.height) : (before?.bottom ?? 0),
      left: hasPorts ? grown(before?.left, label?.width) : (before?.left ?? 0),
    });
  }
  return margins;
}

/** A component as a flow of its own. */
export function flowOf(
  problem: Problem,
  component: Component,
  orientation: Orientation,
  boxes: ReadonlyMap<number, Box>,
  margins: ReadonlyMap<number, Insets>,
): Flow {
  const indexes = new Map(component.nodes.map((node, index) => [node, index]));
  const nodes = component.nodes.map((node): FlowNode => {
    const { parent, ports, padding } = problem.nodes[node];
    const box = boxes.get(node);
    const margin = margins.get(node);
    const { place } = box ?? problem.nodes[node];
    const { width, height } = orientation.size(box ?? problem.nodes[node]);
    const origin = orientation.toFlow({ x: 0, y: 0 }, width);
    return {
      width,
      height,
      parent: indexes.get(parent) ?? -1,
      padding: padding && !box ? orientation.insetsToFlow(padding) : undefined,
      margins: margin && orientation.insetsToFlow(margin),
      place: place && orientation.toFlow(place, width),
      ports: ports?.map((port) => {
        const { x, y } = orientation.toFlow(port);
        return { x: x - origin.x, y, side: orientation.sideToFlow(port.side) };
      }),
    };
  });
  const edges = component.edges.map((edge) => {
    const { source, target, sourcePort, targetPort, label, orthogonal, collapsed, via } = problem.edges[edge];
    return {
      source: indexes.get(source) as number,
      target: indexes.get(target) as number,
      sourcePort,
      targetPort,
      orthogonal,
      collapsed,
      label: label && orientation.size(label),
      via: via?.map((point) => orientation.toFlow(point)),
    };
  });
  return {
    nodes,
    edges,
    spacing: problem.spacing,
    layerSpacing: problem.layerSpacing,
    // With most nodes new, there is no order worth keeping.
    incremental:
      2 * nodes.filter(({ place }) => place).length >= nodes.filter(({ padding }) => !padding).length,
    effort: (nodes.length + edges.length) / (problem.nodes.length + problem.edges.length),
  };
}
