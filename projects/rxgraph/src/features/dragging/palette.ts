import { containsPoint, shift } from 'rxgraph/toolkit';
import { fromEvent, type Subscription } from 'rxjs';
import {
  type Block,
  type Drag,
  type DragStep,
  followDrag,
  type GraphCore,
  type Intent,
  type NewBlock,
} from '../../core-api';
import { addBlock } from '../shared/adding';
import { dragDetailOf, endDrag, MoveSession } from './move-session';

/** A click that ends further than this many pixels from its press was a drag. */
const CLICK_SLACK = 8;

/**
 * Lets the user drag a new block from `element` into a graph, by mouse, pen or finger. A click adds it in the middle of
 * the view. On a `Graph` it is `graph.addPaletteItem`. It needs no feature.
 */
export function addPaletteItem<B>(
  core: GraphCore<B>,
  element: HTMLElement,
  offer: () => NewBlock<B>,
): Subscription {
  const graph = core as GraphCore;
  const subscription = graph.addGesture({
    source: element,
    claims: () => !graph.settings.readonly,
    run: ({ presses$ }) => followDrag(presses$, () => dragIn(graph, offer)),
  });
  let press: PointerEvent | undefined;
  const isDrag = ({ detail, clientX, clientY }: MouseEvent) =>
    detail > 0 && !!press && Math.hypot(clientX - press.clientX, clientY - press.clientY) > CLICK_SLACK;
  subscription.add(fromEvent<PointerEvent>(element, 'pointerdown').subscribe((event) => (press = event)));
  // Enter on a button is a click too.
  subscription.add(
    fromEvent<MouseEvent>(element, 'click').subscribe((event) => isDrag(event) || addBlock(graph, offer())),
  );
  return subscription;
}

/** Over the graph it is the real block, so it shows as it will be. The drag's events start when it first comes there. */
function dragIn(graph: GraphCore, offer: () => NewBlock): Drag {
  let block: Block;
  let session: MoveSession | undefined;
  let hasStarted = false;

  function* enter(step: DragStep): Generator<Intent, void, void> {
    const isTaken = graph.blocks.has(block.id);
    yield { type: 'patch', patch: { blocks: { add: [{ ...block, ...shift(block, step.world) }] } } };
    if (isTaken || !graph.blocks.has(block.id)) return;
    const moved = { blocks: [block], connections: [], groups: [] };
    hasStarted ||= graph.dispatch('drag-start', () => dragDetailOf(moved, step));
    if (!hasStarted) return yield { type: 'finish', cancelled: true };
    session = new MoveSession(graph, moved, block, block, undefined);
    yield session.begin();
  }

  return {
    action: 'add',
    canStart() {
      const offered = graph.attempt(offer, 'a palette item', offer);
      if (offered)
        block = {
          ...offered,
          id: offered.id ?? graph.createId('blocks'),
          x: -offered.width / 2,
          y: -offered.height / 2,
        };
      return !!offered;
    },
    *move(step) {
      if (containsPoint(graph.camera.area, step.screen)) {
        if (!session) yield* enter(step);
        yield* session?.moveBy(step.world, step) ?? [];
      } else if (session) {
        session = undefined;
        yield { type: 'patch', patch: { blocks: { remove: [block.id] } } };
        yield { type: 'overlay', shapes: [] };
      }
    },
    *drop(step) {
      if (!session) return;
      graph.selection.select({ blocks: [block.id] });
      yield* session.drop(step);
    },
    end: (step) => hasStarted && endDrag(graph, session, step),
  };
}
