import type { Gesture, GraphCore, Id, Point } from 'rxgraph';
import { shift } from 'rxgraph/toolkit';
import { filter, ignoreElements, Subscription, switchMap, tap } from 'rxjs';
import type { Flow } from '../lineage/walk';
import type { Expandable } from './expand-buttons';

/** What the user can do to an isolation. */
export interface Controllable extends Expandable {
  move(corners: ReadonlyMap<Id, Point>): void;
  end(): void;
}

/** These would move things in the document, where the user cannot see them. */
const ARRANGING = new Set(['move', 'resize', 'align', 'distribute', 'waypoint', 'group']);

/** Adds the keys and the gesture of an isolation, and what is said as the focus moves. */
export function addIsolationInput(graph: GraphCore, isolation: Controllable): Subscription {
  const { focus, selection } = graph;
  const { words } = isolation;
  const expand = (flow: Flow) => () => {
    const ids = focus.target?.kind === 'block' ? [focus.target.id] : [...selection.blocks.ids];
    if (!ids.length) return false;
    return ids.forEach((id) => isolation.expand(id, flow));
  };
  const subscription = new Subscription();
  for (const command of [
    { name: 'expandUpstream', label: words.expandUpstream, keys: ['['], run: expand('upstream') },
    { name: 'expandDownstream', label: words.expandDownstream, keys: [']'], run: expand('downstream') },
    { name: 'endIsolation', label: words.end, keys: ['Escape'], run: () => isolation.end() },
  ])
    subscription.add(graph.addCommand({ ...command, silent: true }));
  subscription.add(graph.addGesture(dragShown(graph, isolation)));
  subscription.add(
    graph
      .on('edit')
      .pipe(filter(({ detail }) => ARRANGING.has(detail.action)))
      .subscribe((event) => {
        event.preventDefault();
        graph.announce(words.cannotArrange);
      }),
  );
  subscription.add(
    focus.target$.subscribe((target) => {
      if (target?.kind !== 'block' || !focus.visible) return;
      const [upstream, downstream] = [
        isolation.hiddenCount(target.id, 'upstream'),
        isolation.hiddenCount(target.id, 'downstream'),
      ];
      if (upstream || downstream) graph.announce(words.hidden(upstream, downstream));
    }),
  );
  return subscription;
}

/** Drags blocks about in the isolated view, with no edit. */
function dragShown(graph: GraphCore, isolation: Controllable): Gesture {
  const { selection, geometry } = graph;
  return {
    // Before the built-in drag, and after the gestures that start on a handle or an anchor.
    priority: -55,
    claims: ({ target }) => {
      const { readonly, canDrag } = graph.settings;
      return (
        target?.kind === 'block' &&
        !readonly &&
        (canDrag === 'all' || (canDrag === 'selected' && selection.blocks.ids.has(target.id)))
      );
    },
    run: ({ presses$ }) =>
      presses$.pipe(
        switchMap(({ target, drag$ }) => {
          const pressed = target?.id as Id;
          const ids = selection.blocks.ids.has(pressed) ? [...selection.blocks.ids] : [pressed];
          const blocks = ids.flatMap((id) => geometry.shownBlock(id) ?? []);
          return drag$.pipe(
            tap(({ phase, delta }) => {
              if (phase === 'start' && !selection.blocks.ids.has(pressed))
                selection.select({ blocks: [pressed] });
              const by = phase === 'cancel' ? { x: 0, y: 0 } : delta;
              isolation.move(new Map(blocks.map((block) => [block.id, shift(block, by)])));
            }),
          );
        }),
        ignoreElements(),
      ),
  };
}
