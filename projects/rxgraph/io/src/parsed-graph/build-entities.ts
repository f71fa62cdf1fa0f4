import { type Block, type Connection, GraphError, type Group, type Id, type Point, type Rect } from 'rxgraph';
import type { ReadContext, ReadResult } from '../imported-graph';
import { checkLimit } from '../limits';
import { pluralise, omitUndefined, listFirstFew, unlessEmpty } from '../text/fields';
import { TRANSPARENT, unlessBlack } from './colours';
import type { ParsedGraph, ParsedEdge, ParsedNode } from './parsed-graph';
import { gridPositions, sizeToFit, scaleToSeparate } from './placement';
import { sharedStyles, type ShareStyle } from './shared-styles';
import { matchUnicodeForms } from './unicode-forms';

/** Makes blocks, groups and connections of a parsed graph, giving sizes and positions to the nodes that lack them. */
export function buildEntities(graph: ParsedGraph, context: ReadContext): ReadResult {
  const { nodes, meta } = graph;
  checkLimit('entities', nodes.length + graph.edges.length);
  const byId = new Map<Id, ParsedNode>();
  for (const node of nodes) {
    if (byId.has(node.id))
      throw new GraphError(
        'duplicate-id',
        `two nodes have the id ${JSON.stringify(node.id)}. Give each its own.`,
      );
    byId.set(node.id, node);
  }
  const edges = matchUnicodeForms(graph, context.warn);
  const groupIds = new Set(
    nodes.flatMap(({ id, isGroup, parent }) => [
      ...(isGroup ? [id] : []),
      ...(parent !== undefined && byId.has(parent) ? [parent] : []),
    ]),
  );
  const orphans = nodes.filter(({ parent }) => parent !== undefined && !byId.has(parent)).map(({ id }) => id);
  if (orphans.length)
    context.warn(
      `The parent of ${pluralise(orphans.length, 'node')} is not in the file (${listFirstFew(orphans)}).`,
    );

  const unanchored = edges.filter((edge) =>
    (['source', 'target'] as const).some(
      (end) => edge[`${end}AnchorId`] !== undefined && groupIds.has(edge[end]),
    ),
  ).length;
  if (unanchored)
    context.warn(
      `Groups have no anchors, so the port was dropped from ${pluralise(unanchored, 'edge')} to one.`,
    );

  const leaves = nodes.filter(({ id }) => !groupIds.has(id));
  const { rects, scale, needsLayout, arePoints } = placeNodes(leaves, context);
  const keepsFrames = scale === 1 && !needsLayout;
  const share = sharedStyles();
  return omitUndefined({
    blocks: leaves.map((node, i) => blockOf(node, rects[i], share)),
    groups: nodes.filter(({ id }) => groupIds.has(id)).map((node) => groupOf(node, keepsFrames)),
    connections: withDistinctIds(edges, context).map((edge) =>
      connectionOf(edge, groupIds, scale, arePoints, share),
    ),
    needsLayout: needsLayout || undefined,
    meta: meta && unlessEmpty(meta),
  });
}

function placeNodes(
  nodes: readonly ParsedNode[],
  context: ReadContext,
): { rects: Rect[]; scale: number; needsLayout: boolean; arePoints: boolean } {
  const sizes = nodes.map(({ name, id, fittedSize, width = 0, height = 0 }) => {
    const fitted =
      width > 0 && height > 0 ? { width, height } : (fittedSize ?? sizeToFit(name ?? String(id)));
    return { width: width > 0 ? width : fitted.width, height: height > 0 ? height : fitted.height };
  });
  const points = nodes.flatMap(({ center }, i) =>
    center ? { x: center.x, y: center.y, width: sizes[i].width, height: sizes[i].height } : [],
  );
  const arePoints = points.length > 0 && nodes.some(({ center, width }) => center && !width);
  const scale = context.scale ?? (arePoints ? scaleToSeparate(points) : 1);
  if (scale !== 1 && context.scale === undefined) {
    context.warn(
      `Positions were multiplied by ${scale} to make room for the names. Give the scale option to change that.`,
    );
  }

  let corners = nodes.map(
    ({ corner, center }, i) =>
      corner ??
      (center && { x: center.x * scale - sizes[i].width / 2, y: center.y * scale - sizes[i].height / 2 }),
  );
  const first = nodes.find(({ corner, center }) => corner ?? center);
  const isAtFirst = ({ corner, center }: ParsedNode) =>
    ['x', 'y'].every(
      (axis) => (corner ?? center)?.[axis as 'x'] === (first?.corner ?? first?.center)?.[axis as 'x'],
    );
  // Tools that have not laid a graph out yet save every node at the origin.
  if (nodes.length > 2 && nodes.every(isAtFirst)) corners = nodes.map(() => undefined);
  corners = nearOrigin(corners, scale);

  const unpositioned = [...corners.keys()].filter((i) => !corners[i]);
  const needsLayout = unpositioned.length * 2 > nodes.length;
  if (unpositioned.length && unpositioned.length < nodes.length) {
    context.warn(
      `The file gives no position for ${pluralise(unpositioned.length, 'node')} (${listFirstFew(unpositioned.map((i) => nodes[i].id))}); see below the rest.`,
    );
  }
  const origin = corners.reduce<Point | undefined>(
    (below, corner, i) =>
      corner
        ? {
            x: Math.min(below?.x ?? Infinity, corner.x),
            y: Math.max(below?.y ?? -Infinity, corner.y + sizes[i].height + 80),
          }
        : below,
    undefined,
  );
  gridPositions(
    unpositioned.map((i) => sizes[i]),
    origin ?? { x: 0, y: 0 },
  ).forEach((corner, i) => (corners[unpositioned[i]] = corner));
  return {
    rects: sizes.map((size, i) => ({ ...(corners[i] as Point), ...size })),
    scale,
    needsLayout,
    arePoints: arePoints && !needsLayout,
  };
}

/** Spreading also multiplies the distance from the origin, which could take a map out of the range of coordinates. */
function nearOrigin(corners: (Point | undefined)[], scale: number): (Point | undefined)[] {
  if (scale === 1) return corners;
  const least = (axis: 'x' | 'y') =>
    corners.reduce((min, corner) => Math.min(min, corner?.[axis] ?? Infinity), Infinity);
  const [x, y] = [least('x'), least('y')];
  return corners.map((corner) => corner && { x: Math.round(corner.x - x), y: Math.round(corner.y - y) });
}

function blockOf(
  { id, name, is, anchors, parent, hidden, fill, stroke, text, style: look, meta }: ParsedNode,
  rect: Rect,
  share: ShareStyle,
): Block {
  const style =
    (fill ?? stroke ?? text ?? look) === undefined
      ? undefined
      : share({ fill, stroke: unlessBlack(stroke), text: unlessBlack(text), ...look });
  return omitUndefined({
    id,
    name: name ?? String(id),
    ...rect,
    is,
    anchors,
    group: parent,
    hidden,
    style,
    meta: meta && unlessEmpty(meta),
  });
}

function groupOf(
  { id, name, corner, width = 0, height = 0, parent, collapsed, fill, stroke, style: look, meta }: ParsedNode,
  keepsFrame: boolean,
): Group {
  const rect = keepsFrame && corner && width > 0 && height > 0 ? { ...corner, width, height } : undefined;
  const style =
    look?.opacity === 0
      ? { background: TRANSPARENT, borderWidth: 0, text: TRANSPARENT }
      : unlessEmpty(
          omitUndefined({ background: fill, border: unlessBlack(stroke), borderWidth: look?.borderWidth }),
        );
  return omitUndefined({ id, name, rect, group: parent, collapsed, style, meta: meta && unlessEmpty(meta) });
}

function connectionOf(
  edge: ParsedEdge,
  groupIds: ReadonlySet<Id>,
  scale: number,
  arePoints: boolean,
  share: ShareStyle,
): Connection {
  const {
    source,
    target,
    sourceAnchorId,
    targetAnchorId,
    stroke,
    width,
    arrow,
    style,
    points,
    meta,
    ...rest
  } = edge;
  const isStyled = (stroke ?? width ?? style) !== undefined || (arrow ?? 'target') !== 'target';
  return omitUndefined({
    ...rest,
    ...(groupIds.has(source) ? { sourceGroupId: source } : { sourceBlockId: source }),
    ...(groupIds.has(target) ? { targetGroupId: target } : { targetBlockId: target }),
    ...(sourceAnchorId !== undefined && !groupIds.has(source) && { sourceAnchorId }),
    ...(targetAnchorId !== undefined && !groupIds.has(target) && { targetAnchorId }),
    // Points on a map or in a mesh were placed with straight lines in mind.
    ...(arePoints && { kind: rest.kind ?? 'straight' }),
    ...(points?.length && scale === 1 && { points }),
    ...(isStyled && {
      style: share({
        stroke: unlessBlack(stroke),
        width,
        arrow: arrow === 'target' ? undefined : arrow,
        ...style,
        text: unlessBlack(style?.text),
      }),
    }),
    ...(meta && unlessEmpty(meta) && { meta }),
  });
}

function withDistinctIds(edges: readonly ParsedEdge[], { warn }: ReadContext): readonly ParsedEdge[] {
  const seen = new Set<Id | undefined>();
  const repeats: Id[] = [];
  const result = edges.map((edge) => {
    if (edge.id === undefined || seen.size < seen.add(edge.id).size) return edge;
    repeats.push(edge.id);
    return { ...edge, id: undefined, meta: { ...edge.meta, id: edge.id } };
  });
  if (repeats.length)
    warn(
      `The id of ${pluralise(repeats.length, 'edge')} is taken by an earlier one (${listFirstFew(repeats)}), so each got a new one.`,
    );
  return result;
}
