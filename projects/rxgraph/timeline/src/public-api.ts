export { Timeline } from './timeline';
export type { TimelineOptions } from './timeline';
export type {
  StoredMarker,
  TimelineAxis,
  TimelineData,
  TimelineEvent,
  TimelineMarker,
  TimelinePatch,
  TimelineSection,
  TimelineTarget,
  TimeRange,
} from './data/entities';
export type {
  EventPainter,
  MarkerPainter,
  TimelinePaintState,
  TimelineSettings,
  TimelineWords,
} from './settings';
export type { TimelineEvents, TimelinePointerDetail } from './timeline-events';
export type { TimelineSelection } from './view/selection';
