import { cssColour, inflate, LiveRegion, pathDataOf, rectToScreen, shift } from 'rxgraph/toolkit';
import { filter, merge, skip, tap } from 'rxjs';
import type { CoreLayer, CoreLayerContext, GraphCore, Id, Rect } from '../../core-api';
import { feature } from '../shared/feature';
import { descriptionOf, helpOf } from './describe';

/** Of a burst of announcements in one frame, only the last few are worth hearing. */
const MAX_QUEUED = 3;

/** Screen pixels between an entity and its focus ring. */
const RING_OUTSET = 6;

/** The ring round a block that has a shape, as SVG path data from the corner of `rect` on screen. */
function outlineWithin(rect: Rect, { geometry, camera }: GraphCore, blockId: Id): string | undefined {
  const path = geometry.outlineOf(blockId, Math.ceil(RING_OUTSET / camera.state.scale));
  const points = path?.points.map((point) => shift(camera.toScreen(point), { x: -rect.x, y: -rect.y }));
  return points && pathDataOf({ shape: 'line', points });
}

/** Keeps the live region and the focus ring up to date. Returns what does so for a frame. */
function attachSpeech({ graph, root, element, listen, onDetach, invalidate }: CoreLayerContext): () => void {
  const { selection, camera, focus } = graph;
  const liveRegion = new LiveRegion(root, element);
  let queued: string[] = [];
  let selectionMessage = '';
  let help: string | undefined;

  const selections$ = merge(
    ...[selection.blocks, selection.connections, selection.groups].map(({ ids$ }) => ids$.pipe(skip(1))),
  ).pipe(
    // What the app selects while the user is elsewhere in the page is not announced.
    filter(() => root.matches(':focus-within')),
    tap(() => (selectionMessage = graph.words.selected(selection.size))),
  );
  const announcements$ = graph.announcements$.pipe(
    tap((message) => (queued = [...queued, message].slice(-MAX_QUEUED))),
  );
  onDetach(
    merge(
      selections$,
      announcements$,
      focus.target$,
      focus.visible$,
      // Listing the commands is too slow for every frame, and the help is read only when the focus comes in.
      merge(listen('focus'), graph.settings$).pipe(tap(() => (help = undefined))),
      listen('blur'),
    ).subscribe(invalidate),
  );

  return () => {
    const { words } = graph;
    const { target, bounds } = focus;
    const hasKeys = root.matches(':focus-visible') || (focus.visible && root.matches(':focus'));
    const showsRing = hasKeys && focus.visible;
    const rect = bounds && inflate(rectToScreen(camera.state, bounds), RING_OUTSET);
    const outline = target?.kind === 'block' && rect ? outlineWithin(rect, graph, target.id) : undefined;
    liveRegion.setLabel(words.graph, (help ??= helpOf(graph)));
    liveRegion.setActiveDescendant(
      target && rect && { target, label: descriptionOf(graph, target), rect, radius: 12, outline, showsRing },
    );
    element.style.boxShadow =
      hasKeys && !(target && showsRing) && !selection.size ? `inset 0 0 0 2px ${cssColour('accent')}` : '';
    liveRegion.announce([...queued, selectionMessage].filter(Boolean).join('. '));
    [queued, selectionMessage] = [[], ''];
  };
}

function setUp(graph: GraphCore) {
  let update: (() => void) | undefined;
  return [
    graph.addLayer({
      type: 'html',
      space: 'screen',
      zIndex: 16,
      attach: (context) => {
        update = attachSpeech(context);
        return () => (update = undefined);
      },
      update: () => update?.(),
    }),
  ];
}

/** The feature that describes the focus to screen readers, draws its ring, and says the graph's announcements. It edits nothing. */
export function speech(): CoreLayer {
  return feature(setUp);
}
