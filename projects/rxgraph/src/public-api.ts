export { Graph } from './graph';
export type { GraphOptions, Layer, LayerContext } from './graph';

export type {
  Anchor,
  Block,
  BlockStyle,
  Connection,
  ConnectionStyle,
  Entities,
  GraphDocument,
  Group,
  GroupStyle,
  Id,
  Kind,
  StoredConnection,
  Target,
} from './model/entities';
export { GraphError } from './model/graph-error';
export type { GraphErrorCode } from './model/graph-error';
export type { BlockPainter, Level, PaintState, Theme } from './model/painting';
export type { Change, EntityChange, KindPatch, Origin, Patch, Update } from './model/patch';
export type { Settings } from './model/settings';
export type {
  Insets,
  Path,
  PathEnd,
  PathFunction,
  PathRequest,
  Point,
  Rect,
  Side,
  Size,
} from './model/shapes';

export type {
  BlockGeometry,
  CameraState,
  DragDetail,
  GraphEvent,
  GraphEvents,
  Modifiers,
  PointerDetail,
  SelectionDetail,
} from './events/graph-events';
export type { Collection } from './store/collection';
export { withConnectionIds } from './store/connection-ids';
export type { Geometry } from './scene/geometry';
export { anchorPosition } from './geometry/anchors';
export type { Camera, ZoomOptions, ZoomTarget } from './camera/camera';
export type { BucketOptions, SelectionBucket, SelectionStrategy } from './selection/bucket';
export type { EntityView, Selection, SelectionRequest } from './selection/selection';

export { paintBlock } from './renderer/paint-block';
export { wrapText } from './renderer/text';
export type { LayerHandle } from './layers/layer';
export { htmlBlocks } from './layers/html-blocks';
export type { BlockTemplate, BlockTemplates, BlockView, BlockViewState } from './layers/html-blocks';

// For this package's other entry points. No part of the public API.
export type { PointerInput as ɵPointerInput } from './input/inputs';
