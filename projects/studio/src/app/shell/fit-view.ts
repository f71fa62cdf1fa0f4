import type { Block, Graph, Rect, Size } from 'rxgraph';
import { filter, take } from 'rxjs';

/** A graph that would fit only below `LEAST_READABLE_SCALE` opens in part instead, at `READABLE_SCALE`. */
const [LEAST_READABLE_SCALE, READABLE_SCALE] = [0.45, 0.6];
/** With more blocks than this, the whole graph is shown, and the overview names the most important. */
const MAX_READABLE_BLOCKS = 100;

export interface FitOptions {
  /** Screen pixels round the graph. */
  readonly padding: number;
  /** The size of the panel in the bottom right corner, with its margins, in screen pixels. */
  readonly panel: Size;
  readonly duration?: number;
}

/** Shows the whole graph, clear of the panel. */
export function fitAll(graph: Graph, options: FitOptions): void {
  const { camera } = graph;
  const { padding, duration } = options;
  onceSized(graph, () => {
    const { right, bottom } = bestFit(graph, options);
    // Only for this move: panels are docked inside the insets, and would move too.
    camera.setInsets({ right, bottom });
    camera.zoomTo('all', { padding, duration, maxScale: 1 });
    camera.setInsets({ right: 0, bottom: 0 });
  });
}

/** As `fitAll`, unless no name could then be read: a graph of modest size then shows its part round `start`. */
export function fitReadably(graph: Graph, options: FitOptions, start?: Block): void {
  onceSized(graph, () => {
    const { camera, blocks, usableRect: all } = graph;
    if (blocks.size > MAX_READABLE_BLOCKS || bestFit(graph, options).scale >= LEAST_READABLE_SCALE)
      return fitAll(graph, options);
    const target = start ?? topLeftBlock(graph) ?? all;
    const offset = (axis: 'x' | 'y', side: keyof Size) => {
      const room = camera.state[side];
      const centring = (rect: Rect) => room / 2 - (rect[axis] + rect[side] / 2) * READABLE_SCALE;
      const atStart = options.padding - all[axis] * READABLE_SCALE;
      const atEnd = room - options.padding - (all[axis] + all[side]) * READABLE_SCALE;
      return atEnd >= atStart ? centring(all) : Math.min(Math.max(centring(target), atEnd), atStart);
    };
    camera.set({ x: offset('x', 'width'), y: offset('y', 'height'), scale: READABLE_SCALE });
  });
}

/** The insets that keep the graph clear of the panel at the largest scale, and that scale. */
function bestFit(
  { camera: { state }, usableRect: all }: Graph,
  { padding, panel }: FitOptions,
): { right: number; bottom: number; scale: number } {
  const fit = (right: number, bottom: number) => {
    const [width, height] = [state.width - right - 2 * padding, state.height - bottom - 2 * padding];
    return { right, bottom, scale: Math.min(width / (all.width || 1), height / (all.height || 1), 1) };
  };
  const centred = fit(0, 0);
  const isClear = (side: keyof Size) => (state[side] - all[side] * centred.scale) / 2 >= panel[side];
  if (isClear('width') || isClear('height')) return centred;
  const [above, beside] = [fit(0, panel.height - padding), fit(panel.width - padding, 0)];
  const best = above.scale >= beside.scale ? above : beside;
  // In a viewport little larger than the panel, there is no room to keep clear.
  return best.scale > centred.scale / 2 ? best : centred;
}

function topLeftBlock({ blocks, geometry }: Graph): Block | undefined {
  return blocks
    .all()
    .filter(({ id }) => geometry.boundsOf('blocks', id))
    .sort((a, b) => a.x + a.y - (b.x + b.y))[0];
}

/** Runs `action` once the graph has a size, which is when its view is first shown. */
function onceSized({ camera }: Graph, action: () => void): void {
  camera.state$
    .pipe(
      filter(({ width, height }) => width > 0 && height > 0),
      take(1),
    )
    .subscribe(action);
}
