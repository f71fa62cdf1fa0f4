import type { Modifiers, Point, SelectionDetail } from 'rxgraph';
import type { StoredMarker, TimelineTarget, TimeRange } from './data/entities';

/** Where a pointer is, and on what. */
export interface TimelinePointerDetail extends Modifiers {
  /** The event, marker, cluster or section; `undefined` on the background. */
  readonly target: TimelineTarget | undefined;
  /** The time at `screen.x`, in milliseconds since 1970. */
  readonly time: number;
  /** The position in CSS pixels, from the top left of the timeline's element. */
  readonly screen: Point;
  /** The DOM event. Absent when a key opened the context menu. */
  readonly sourceEvent?: MouseEvent;
}

/** The detail of each event, by name. */
export interface TimelineEvents {
  /** A click or tap, on a target or on the background. A veto leaves the selection and the range as they are. */
  click: TimelinePointerDetail;
  /** A right click, the menu key or Shift+F10. A veto keeps the browser's menu from opening. */
  contextmenu: TimelinePointerDetail;
  /** A mouse or pen entered a target, or a target moved under it. Touch does not fire it. */
  hover: TimelinePointerDetail & { readonly target: TimelineTarget };
  /** The pointer is no longer over `target`. It fires before the next `hover`. */
  leave: TimelinePointerDetail & { readonly target: TimelineTarget };
  /**
   * The selection is about to change, once for each `bucket`: `events` or `markers`. It can be vetoed, unless an
   * edit of the data caused it, in which case it fires afterwards.
   */
  'selection-change': SelectionDetail;
  /** The visible range is about to change to this one, whether by the user, code or following. It can be vetoed. */
  'range-change': TimeRange;
  /** A cluster of markers was clicked. A veto keeps the timeline from zooming to `range` or selecting them. */
  'group-marker-click': { readonly markers: readonly StoredMarker[]; readonly range: TimeRange };
  /** The user is about to move the playhead to `time`. It can be vetoed. `setPlayhead` does not fire it. */
  'playhead-change': { readonly time: number };
}
