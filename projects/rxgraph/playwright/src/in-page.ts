// Playwright sends these functions to the page as text, so none may use anything from outside its own body.
import type { Graph, Point, Rect, Target } from 'rxgraph';
import type { BlockTarget, MouseTarget } from './mouse-target';

/** As much of a graph as the driver relies on. */
export type DrivenGraph = Pick<
  Graph,
  'blocks' | 'connections' | 'groups' | 'camera' | 'geometry' | 'hitTest' | 'whenSettled'
>;

export interface AttachedGraph {
  readonly root: HTMLElement;
  readonly graph: DrivenGraph;
}

/** Why a target cannot be used at present, as the end of a sentence. */
export interface Problem {
  readonly problem: string;
}

/** The world points at which to try a target, best first, and what a hit test should find there. */
export interface Candidates {
  readonly points: readonly Point[];
  readonly entity?: Target;
}

export function attachedGraphOf(root: HTMLElement): AttachedGraph {
  return { root, graph: Reflect.get(root, Symbol.for('rxgraph')) as DrivenGraph };
}

export async function waitFrames({ root }: AttachedGraph, count: number): Promise<void> {
  const view = root.ownerDocument.defaultView;
  for (let i = 0; view && i < count; i++) await new Promise((done) => view.requestAnimationFrame(done));
}

export function candidatesOf({ graph }: AttachedGraph, target: MouseTarget): Candidates | Problem {
  const { geometry, camera } = graph;
  const unknown = { problem: 'the graph has none with that id. Check the id, and whether it is a number.' };
  const hidden = { problem: 'it is not drawn. It may be hidden, or inside a collapsed group.' };

  const spreadOver = ({ x, y, width, height }: Rect): Point[] => {
    const along = (start: number, length: number) => {
      // Clear of the handles on the outline, but within the padding of a group.
      const inset = Math.min(10 / camera.state.scale, length / 8);
      const offsets = [0.5, 0.35, 0.65, 0.2, 0.8].map((share) => share * length);
      return [...offsets, inset, length - inset, inset / 3].map((offset) => start + offset);
    };
    return along(y, height).flatMap((y) => along(x, width).map((x) => ({ x, y })));
  };
  /** De Casteljau's algorithm, which serves a straight segment as well as a curve. */
  const interpolate = (controls: readonly Point[], t: number): Point =>
    controls.length === 1
      ? controls[0]
      : interpolate(
          controls.slice(1).map(({ x, y }, i) => ({
            x: controls[i].x * (1 - t) + x * t,
            y: controls[i].y * (1 - t) + y * t,
          })),
          t,
        );

  if ('x' in target) return { points: [target] };

  if ('connection' in target) {
    const id = target.connection;
    const path = geometry.pathOf(id);
    if (!graph.connections.has(id)) return unknown;
    if (!path) return { problem: 'it is not drawn. One of its ends may be hidden or missing.' };
    const degree = path.shape === 'curve' ? 3 : 1;
    const segments = (path.points.length - 1) / degree;
    // Not the very middle, where a selected connection has a handle.
    const points = [0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9].map((share) => {
      const segment = Math.floor(share * segments);
      const controls = path.points.slice(segment * degree, (segment + 1) * degree + 1);
      return interpolate(controls, share * segments - segment);
    });
    return { points, entity: { kind: 'connection', id } };
  }

  const [kind, id] =
    'group' in target ? (['group', target.group] as const) : (['block', target.block] as const);
  const bounds = geometry.boundsOf(`${kind}s`, id);
  if (!graph[`${kind}s`].has(id)) return unknown;
  if (!bounds) return hidden;
  if ('group' in target || target.anchor === undefined)
    return { points: spreadOver(bounds), entity: { kind, id } };

  const anchor = geometry.anchorOf(id, target.anchor);
  const anchorIds = (graph.blocks.get(id)?.anchors ?? []).map((one) => one.id);
  if (!anchor || !anchorIds.includes(target.anchor))
    return { problem: `the anchors of that block are ${JSON.stringify(anchorIds)}.` };
  if (camera.level === 'minimalistic') return { problem: 'anchors do not show at this scale. Zoom in.' };
  return {
    points: [{ x: anchor.x, y: anchor.y }],
    entity: { kind: 'anchor', id: target.anchor, blockId: id },
  };
}

/** Points all over the viewport, from the middle outwards, for input that may start anywhere. */
export function candidatesInView({ graph }: AttachedGraph): Candidates {
  const { x, y, width, height } = graph.camera.visibleRect;
  const shares = [0.5, 0.35, 0.65, 0.2, 0.8];
  return { points: shares.flatMap((v) => shares.map((u) => ({ x: x + u * width, y: y + v * height }))) };
}

/** The dots that start a connection on a block with no anchors, the nearest to `towards` first. */
export function sideDotsOf(
  { graph }: AttachedGraph,
  { from, towards }: { from: BlockTarget; towards: Point },
): Candidates | Problem {
  /** The graph shows no dots on a block that is smaller on screen. */
  const LEAST_PIXELS = 28;
  const { camera } = graph;
  const block = graph.blocks.get(from.block);
  if (!block) return { problem: 'it has been removed.' };
  const { width, height, anchors = [] } = block;
  if (anchors.length)
    return { problem: `it has anchors. Name one of ${JSON.stringify(anchors.map(({ id }) => id))}.` };
  if (camera.level === 'minimalistic' || Math.min(width, height) * camera.state.scale < LEAST_PIXELS)
    return { problem: 'it is too small at this scale to show the dots that start a connection. Zoom in.' };
  const distance = (point: Point) => Math.hypot(point.x - towards.x, point.y - towards.y);
  const points = (['right', 'left', 'bottom', 'top'] as const)
    .map((side) => graph.geometry.sideOf(block.id, side) as Point)
    .map(({ x, y }) => ({ x, y }));
  return { points: points.sort((a, b) => distance(a) - distance(b)) };
}

/** The best of the candidates that the mouse can reach. With `dragging`, the button is down already. */
export function choosePoint(
  { root, graph }: AttachedGraph,
  { points, entity, dragging }: Candidates & { dragging: boolean },
): Point | Problem {
  /** A drag that comes nearer to an edge than this many pixels makes the graph pan by itself. */
  const AUTO_PAN_MARGIN = 40;
  const VIEWS = '[data-rxg-block], [data-rxg-group], [data-rxg-label]';
  const CONTROLS = `input, textarea, select, button, label, summary, a[href], audio, video, [contenteditable],
    [draggable=true], [data-rxg-native], [data-rxg-root], [role=button], [role=checkbox], [role=switch],
    [role=slider], [role=textbox], [role=combobox], [role=listbox]`;
  const { camera } = graph;
  const box = root.getBoundingClientRect();

  const isInView = ({ x, y }: Point) => {
    const view = camera.visibleRect;
    const margin = Math.min(
      (dragging ? AUTO_PAN_MARGIN : 1) / camera.state.scale,
      view.width / 4,
      view.height / 4,
    );
    return Math.min(x - view.x, y - view.y, view.x + view.width - x, view.y + view.height - y) >= margin;
  };
  /** The topmost element at a point and its ancestors, through open shadow roots. */
  const elementsAt = (point: Point) => {
    const screen = camera.toScreen(point);
    const x = box.x + (screen.x * box.width) / root.offsetWidth;
    const y = box.y + (screen.y * box.height) / root.offsetHeight;
    let top = root.ownerDocument.elementFromPoint(x, y);
    for (let inner; (inner = top?.shadowRoot?.elementFromPoint(x, y)) && inner !== top;) top = inner;
    const path: Element[] = [];
    for (let at = top; at; at = at.parentElement ?? (at.parentNode as ShadowRoot | null)?.host ?? null)
      path.push(at);
    return path;
  };
  const nameOf = (hit: Target) =>
    `${hit.kind} ${JSON.stringify(hit.id)}${'blockId' in hit ? ` of block ${JSON.stringify(hit.blockId)}` : ''}`;
  const isControl = (element: Element) =>
    element.matches(CONTROLS) || /^(text|all)$/.test(getComputedStyle(element).userSelect);

  let problem = 'it cannot be brought into view.';
  let fallback: Point | undefined;
  for (const point of points.filter(isInView)) {
    const path = elementsAt(point);
    if (!path.length) continue;
    const inside = path.slice(0, Math.max(path.indexOf(root), 0));
    const [hit] = graph.hitTest(point) as (Target | undefined)[];
    if (path[0] !== root && !inside.some((element) => element.matches(VIEWS))) {
      problem = `it is covered by ${(path[0].cloneNode() as Element).outerHTML.slice(0, 120)}.`;
    } else if (entity && (!hit || nameOf(hit) !== nameOf(entity))) {
      problem = hit ? `it is covered by ${nameOf(hit)}.` : problem;
      // What is being dragged may itself lie over the target.
      if (dragging) fallback ??= point;
    } else if (entity && inside.some(isControl)) {
      fallback ??= point;
    } else {
      return point;
    }
  }
  return fallback ?? { problem };
}

/** Centres the camera on a point. Unless `always`, a point that is well inside the view is left where it is. */
export function panTo({ graph }: AttachedGraph, { point, always }: { point: Point; always: boolean }): void {
  const { camera } = graph;
  const { x, y, width, height } = camera.visibleRect;
  const away = { x: x + width / 2 - point.x, y: y + height / 2 - point.y };
  if (!always && Math.abs(away.x) < width / 2 && Math.abs(away.y) < height / 2) return;
  const { scale } = camera.state;
  camera.panBy({ x: Math.round(away.x * scale), y: Math.round(away.y * scale) });
}

/** Scrolls the graph's ancestors, in every frame, until a point shows. */
export function scrollTo(
  { root, graph }: AttachedGraph,
  { point, align }: { point: Point; align: ScrollLogicalPosition },
): void {
  const { x, y } = graph.camera.toScreen(point);
  // Only an element can be scrolled into view, and the root may be larger than the window.
  const marker = root.appendChild(root.ownerDocument.createElement('div'));
  marker.style.cssText = `position: absolute; left: ${x - 4}px; top: ${y - 4}px; width: 8px; height: 8px`;
  marker.scrollIntoView({ block: align, inline: align, behavior: 'instant' });
  marker.remove();
}

/** Where a world point is in the root's box, from 0 to 1 along each side. That is the same in every frame. */
export function shareOfRoot({ root, graph }: AttachedGraph, point: Point): Point {
  const { width, height } = root.getBoundingClientRect();
  const { x, y } = graph.camera.toScreen(point);
  // The offset size is rounded, so a difference of under a pixel is no scale at all.
  const unscaled = (shown: number, laidOut: number) => (Math.abs(shown - laidOut) < 1 ? shown : laidOut);
  return { x: x / unscaled(width, root.offsetWidth), y: y / unscaled(height, root.offsetHeight) };
}
