import { containsPoint, inflate, rectToScreen } from 'rxgraph/toolkit';
import {
  type Drag,
  type EntityIds,
  followDrag,
  type Gesture,
  type GraphCore,
  type Id,
  type Intent,
  type Press,
  type Rect,
  rootsOf,
} from '../../core-api';
import { blockUnder } from '../shared/entities';
import { addPatch, copyOf } from '../shared/fragment-patches';
import { isMovable, movedEntities } from '../shared/moved-entities';
import { dragDetailOf, endDrag, idsIn, MoveSession } from './move-session';

interface Pressed {
  readonly kind: 'blocks' | 'groups';
  readonly id: Id;
}

/** A group that fills more of the view than this is the background: pressed inside, it pans unless selected. */
const BACKDROP_SHARE = 0.6;
const BORDER_PIXELS = 12;

/** Moves the pressed block or group, and with it the rest of the selection. With Alt, it moves a copy. */
export function dragEntities(graph: GraphCore): Gesture {
  return {
    priority: -60,
    claims(press) {
      const { readonly, canDrag } = graph.settings;
      const pressed = entityOf(press);
      if (!pressed || readonly) return false;
      const selected = graph.selection[pressed.kind].ids.has(pressed.id);
      if (canDrag === 'none' || (canDrag === 'selected' && !selected)) return false;
      return (
        pressed.kind === 'blocks' ||
        (isMovable(graph, graph.groups.get(pressed.id)) &&
          (selected || !isBackdrop(graph, press, pressed.id)))
      );
    },
    run: ({ presses$ }) => followDrag(presses$, (press) => dragOf(graph, press)),
  };
}

function entityOf({ target }: Press): Pressed | undefined {
  const id = blockUnder(target);
  if (id !== undefined) return { kind: 'blocks', id };
  return target?.kind === 'group' ? { kind: 'groups', id: target.id } : undefined;
}

function isBackdrop({ camera, geometry }: GraphCore, { screen }: Press, id: Id): boolean {
  const { width, height } = camera.state;
  const shown = rectToScreen(camera.state, geometry.boundsOf('groups', id) as Rect);
  const share = (start: number, length: number, whole: number) =>
    (Math.min(start + length, whole) - Math.max(start, 0)) / whole;
  const fills = share(shown.x, shown.width, width) * share(shown.y, shown.height, height) > BACKDROP_SHARE;
  return fills && containsPoint(inflate(shown, -BORDER_PIXELS), screen);
}

function dragOf(graph: GraphCore, press: Press): Drag {
  const { selection, geometry } = graph;
  const { kind, id: pressedId } = entityOf(press) as Pressed;
  const duplicates = press.altKey && graph.settings.canDuplicate;
  let ids: EntityIds;
  let wasSelected: boolean;
  let session: MoveSession | undefined;

  return {
    action: duplicates ? 'duplicate' : 'move',
    canStart(step) {
      wasSelected = selection[kind].ids.has(pressedId);
      ids = wasSelected ? selection.ids : { [kind]: [pressedId] };
      return (
        !!geometry.boundsOf(kind, pressedId) &&
        graph.dispatch('drag-start', () => dragDetailOf(movedEntities(graph, ids), step))
      );
    },
    *start(): Generator<Intent, void, void> {
      const bounds = geometry.boundsOf(kind, pressedId);
      let draggedId: Id | undefined = pressedId;
      if (duplicates) {
        const copy = copyOf(graph, graph.fragmentOf(ids), { x: 0, y: 0 }, true);
        yield { type: 'patch', patch: addPatch(copy) };
        [ids, draggedId] = [rootsOf(copy), copy.ids[kind].get(pressedId)];
      }
      const dragged = graph[kind].get(draggedId);
      if (!dragged || !bounds) return yield { type: 'finish', cancelled: true };
      const moved = movedEntities(graph, ids);
      session = new MoveSession(graph, moved, dragged, bounds, press.world);
      yield session.begin();
      if (duplicates || !wasSelected) selection.select(ids);
      if (graph.settings.autoRaise) geometry.raise(idsIn(moved).blocks);
    },
    move: (step) => session?.moveBy(step.delta, step),
    drop: (step) => session?.drop(step),
    end: (step) => endDrag(graph, session, step),
  };
}
