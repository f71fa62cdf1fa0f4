import {
  clamp,
  containsRect,
  inflate,
  intersects,
  type Rect,
  rectToScreen,
  type Size,
  union,
  unionAll,
} from 'rxgraph/toolkit';
import { fromEvent, merge, type Subscription } from 'rxjs';
import type { CoreLayer, GraphCore } from '../graph-core';
import { type Kind, KINDS } from '../model/entities';
import { groupNameBounds } from '../scene/label-bounds';
import { GROUP_NAME_HEIGHT } from '../scene/nesting';

/** Pixels between the toolbar and the selection, clear of the handles, and between it and the edge. */
const [GAP, MARGIN] = [16, 8];
/** How many places the toolbar tries in one direction, which bounds the cost of a camera move. */
const MAX_TRIES = 4;

/**
 * A layer that keeps `content` just above the selection, at its own size whatever the scale. It moves below
 * where there is no room, keeps off the names of groups, and hides while nothing selected is in view and
 * during a gesture.
 */
export function selectionToolbar(content: HTMLElement): CoreLayer {
  let bounds: Rect | undefined | 'unknown' = 'unknown';
  let busy = false;
  return {
    type: 'html',
    space: 'screen',
    zIndex: 19,
    attach: ({ root, element, graph, onDetach, invalidate }) => {
      const holder = element.appendChild(element.ownerDocument.createElement('div'));
      holder.setAttribute('data-rxg-toolbar', '');
      holder.style.cssText =
        'position: absolute; left: 0; top: 0; width: max-content; pointer-events: auto; cursor: default; display: none';
      holder.append(content);
      const resizes = new ResizeObserver(() => invalidate());
      resizes.observe(holder);
      onDetach(() => resizes.disconnect());
      onDetach(keepFocusInGraph(holder, root));
      // Not on a camera move, which must not cost a pass over a large selection.
      onDetach(
        merge(
          graph.changes$,
          graph.display.changed$,
          ...KINDS.map((kind) => graph.selection[kind].ids$),
        ).subscribe(() => (bounds = 'unknown')),
      );
      onDetach(graph.gesturing$.subscribe((gesturing) => ((busy = gesturing), invalidate())));
    },
    update: ({ element, graph, root }) => {
      const holder = element.firstElementChild as HTMLElement;
      const { camera } = graph;
      if (bounds === 'unknown' && !busy) bounds = boundsOfSelection(graph);
      const around =
        !busy &&
        bounds !== 'unknown' &&
        bounds &&
        intersects(bounds, camera.visibleRect) &&
        rectToScreen(camera.state, bounds);
      if (!around && holder.matches(':focus-within')) root.focus({ preventScroll: true });
      holder.style.display = around ? '' : 'none';
      if (!around) return;

      const { x, y } = placeToolbar(graph, around, {
        width: holder.offsetWidth,
        height: holder.offsetHeight,
      });
      holder.style.translate = `${Math.round(x)}px ${Math.round(y)}px`;
    },
  };
}

/** The first place that covers no group's name: above the selection, below it, beside it, and then farther off. */
function placeToolbar(graph: GraphCore, around: Rect, { width, height }: Size): Rect {
  const area = inflate(rectToScreen(graph.camera.state, graph.camera.visibleRect), -MARGIN);
  const [top, bottom] = [area.y, area.y + area.height - height];
  const x = clamp(around.x + (around.width - width) / 2, area.x, area.x + area.width - width);
  const [above, below] = [around.y - GAP - height, around.y + around.height + GAP];
  const usual = { x, y: above >= top ? above : below <= bottom ? below : top, width, height };
  const beside = [around.x + around.width + GAP, around.x - GAP - width]
    .map((x) => ({ ...usual, x, y: clamp(around.y, top, bottom) }))
    .filter((place) => containsRect(inflate(area, 1), place));

  /** Moves up or down from `start` past each name that it covers, for as long as it stays in view. */
  const freePlace = (start: Rect, tries: number): Rect | undefined => {
    for (let place = start; tries-- && place.y >= top && place.y <= bottom;) {
      const names = groupNamesIn(graph, place);
      if (!names) return place;
      place = { ...place, y: start.y === above ? names.y - height - 1 : names.y + names.height + 1 };
    }
    return undefined;
  };
  const starts = [usual, { ...usual, y: below }, ...beside];
  for (const tries of [2, MAX_TRIES]) {
    for (const start of starts) {
      const place = freePlace(start, tries);
      if (place) return place;
    }
  }
  return usual;
}

/** The box round the names of groups that touch `place`. Both are in screen pixels. */
function groupNamesIn({ camera, geometry, groups }: GraphCore, place: Rect): Rect | undefined {
  // No names are drawn from afar, where a search could also meet thousands of groups.
  if (camera.level === 'minimalistic') return undefined;
  const { scale } = camera.state;
  // A name is above its frame, and it is frames that are searched.
  const area = {
    ...camera.toWorld(place),
    width: place.width / scale,
    height: place.height / scale + GROUP_NAME_HEIGHT,
  };
  const names = geometry.groupsIn(area).flatMap((id) => {
    const [group, frame] = [groups.get(id), geometry.boundsOf('groups', id)];
    return group?.name && frame ? rectToScreen(camera.state, groupNameBounds(group, frame) ?? frame) : [];
  });
  return unionAll(names.filter((name) => intersects(name, place)));
}

/** A button often goes away with the selection that it changed, and the graph would then lose the keyboard focus. */
function keepFocusInGraph(holder: HTMLElement, root: HTMLElement): Subscription {
  let focused: Node | undefined;
  const removals = new MutationObserver(() => {
    if (focused?.isConnected !== false) return;
    focused = undefined;
    if (root.ownerDocument.activeElement === root.ownerDocument.body) root.focus({ preventScroll: true });
  });
  removals.observe(holder, { childList: true, subtree: true });
  const subscription = fromEvent(holder, 'focusin').subscribe(({ target }) => (focused = target as Node));
  subscription.add(() => removals.disconnect());
  return subscription;
}

function boundsOfSelection({ selection, geometry }: GraphCore): Rect | undefined {
  const boundsOf = (kind: Kind) => {
    let all: Rect | undefined;
    // With no list of them, which for a large selection would outlive several garbage collections.
    for (const id of selection[kind].ids) {
      const bounds = geometry.unfolded.boundsOf(kind, id);
      if (bounds) all = union(all, bounds);
    }
    return all;
  };
  return unionAll([boundsOf('blocks'), boundsOf('groups')]) ?? boundsOf('connections');
}
