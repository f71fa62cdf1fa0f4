import type { Modifiers, Point, SelectionDetail } from 'rxgraph';
import type { StoredMarker, TimelineTarget, TimeRange } from './data/entities';

/** Where a pointer is, and on what. */
export interface TimelinePointerDetail extends Modifiers {
  /** `undefined` on the background. */
  readonly target: TimelineTarget | undefined;
  readonly time: number;
  /** Relative to the timeline's element. */
  readonly screen: Point;
  readonly sourceEvent?: MouseEvent;
}

/** The detail of each event, by name. */
export interface TimelineEvents {
  /** A veto leaves the selection and the range as they are. */
  click: TimelinePointerDetail;
  /** A veto keeps the browser's menu shut. */
  contextmenu: TimelinePointerDetail;
  hover: TimelinePointerDetail & { readonly target: TimelineTarget };
  leave: TimelinePointerDetail & { readonly target: TimelineTarget };
  /** A proposal, except when it follows from an edit. `bucket` is `events` or `markers`. */
  'selection-change': SelectionDetail;
  /** A proposal. */
  'range-change': TimeRange;
  /** Merged markers were clicked. A veto keeps the timeline from zooming to `range`. */
  'group-marker-click': { readonly markers: readonly StoredMarker[]; readonly range: TimeRange };
  /** The user moves the playhead. A proposal. */
  'playhead-change': { readonly time: number };
}
