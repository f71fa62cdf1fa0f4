import type { Block, BlockRule, CoreLayer, GraphCore, Group, Target } from 'rxgraph';
import { map, merge, type Observable, of } from 'rxjs';
import { A_FLAG, A_FUNCTION, AN_AMOUNT, checkOptions } from '../check-options';
import { keepEmphasised } from './emphasis';
import { FoldPainter } from './fold-painter';
import { Folding } from './folding';
import type { ShownName } from './label';
import { Names, type Naming } from './names';
import { keepToned } from './toning';

/** What `overview` shows. */
export interface OverviewOptions<B = unknown, G = unknown> {
  /** Whether the most important blocks and groups are named. `true` by default. */
  readonly names?: boolean;
  /** The higher, the farther out a block is named; its number of connections by default. Asked again when it or they change. */
  readonly importance?: BlockRule<B, number>;
  /** What to call a block; its `name`, or else its id, by default. With an empty string it is not named. */
  readonly nameOf?: BlockRule<B, string>;
  /** The same for a group. */
  readonly groupNameOf?: { of(group: Group<G>): string }['of'];
  /** Whether dense connections are lightened. `true` by default. */
  readonly tone?: boolean;
  /** Whether the connections of a hovered or selected block are painted over the rest. `true` by default. */
  readonly emphasis?: boolean;
  /** A group folds when it is smaller on screen than a square with sides of this many pixels. 140 by default; 0 folds none. */
  readonly foldSize?: number;
}

const namesByGraph = /* @__PURE__ */ new WeakMap<object, Names>();

/**
 * A layer that keeps a graph readable from afar. It names the most important blocks and groups in view, lightens dense
 * connections, and folds groups that are small on screen. It edits nothing.
 */
export function overview<B = unknown, C = unknown, G = unknown>(
  options: OverviewOptions<B, G> = {},
): CoreLayer<B, C, G> {
  checkOptions('overview', options, {
    names: A_FLAG,
    importance: A_FUNCTION,
    nameOf: A_FUNCTION,
    groupNameOf: A_FUNCTION,
    tone: A_FLAG,
    emphasis: A_FLAG,
    foldSize: AN_AMOUNT,
  });
  const { names = true, tone = true, emphasis = true, foldSize = 140 } = options;
  const foldings = new WeakMap<object, Folding>();
  const layer: CoreLayer = {
    type: 'behavior',
    setup: (graph) => {
      const folding = new Folding(graph, foldSize);
      foldings.set(graph, folding);
      const subscription = folding.start();
      subscription.add(
        graph.on('dblclick').subscribe((event) => {
          const { target } = event.detail;
          const frame =
            target?.kind === 'group' && folding.folded.has(target.id) && folding.shownFrameOf(target.id);
          if (!frame) return;
          event.preventDefault();
          graph.camera.zoomTo(frame.rect, { duration: 400 });
        }),
      );
      return subscription;
    },
    attach: (context) => {
      const { graph, onDetach } = context;
      const folding = foldings.get(graph) as Folding;
      onDetach(new FoldPainter(context, folding).start());
      if (tone) onDetach(keepToned(context));
      if (emphasis) onDetach(keepEmphasised(graph, hoveredIn(graph)));
      if (!names) return;
      const shown = new Names(context, folding, namingOf(graph, options));
      namesByGraph.set(graph, shown);
      onDetach(shown.start(hoveredIn(graph)));
      onDetach(() => namesByGraph.delete(graph));
    },
  };
  return layer;
}

/** The names that `overview` painted in the latest frame, for a test or a list beside the graph. There are none with no element. */
export function shownNames(graph: GraphCore): ShownName[] {
  return namesByGraph.get(graph)?.shown ?? [];
}

function hoveredIn(graph: GraphCore): Observable<Target | undefined> {
  return merge<(Target | undefined)[]>(
    of(undefined),
    graph.on('enter').pipe(map(({ detail }) => detail.target)),
    graph.on('leave').pipe(map(() => undefined)),
  );
}

function namingOf(graph: GraphCore, { importance, nameOf, groupNameOf }: OverviewOptions): Naming {
  return {
    nameOf: (entity, kind) => {
      const own = kind === 'block' ? nameOf : groupNameOf;
      const given = own && graph.attempt(own, `the overview's name of a ${kind}`, () => own(entity as Block));
      return String(given ?? (entity.name || entity.id));
    },
    importanceOf:
      importance &&
      ((block) => {
        const value = graph.attempt(importance, "the overview's importance", () => importance(block));
        return typeof value === 'number' && !Number.isNaN(value) ? value : 0;
      }),
  };
}
