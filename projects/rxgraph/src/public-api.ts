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
  NewBlock,
  StoredConnection,
  Target,
} from './model/entities';
export { GraphError } from './model/graph-error';
export type { GraphErrorCode } from './model/graph-error';
export type { BlockPainter, GroupPainter, Level, PaintState, Theme } from './model/painting';
export type { Change, EditAction, EntityChange, KindPatch, Origin, Patch, Update } from './model/patch';
export type { Settings, SizeLimits } from './model/settings';
export type { KeyAction, KeyBindings } from './model/keys';
export type { Words } from './model/words';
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
  ConnectEnd,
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
export type { Camera, ZoomOptions, ZoomTarget } from './camera/camera';
export type { BucketOptions, SelectionBucket, SelectionStrategy } from './selection/bucket';
export type { EntityView, Selection, SelectionRequest } from './selection/selection';

export type { Alignment } from './editing/arrange';
export type { Clipboard } from './editing/clipboard';
export type { Commands } from './editing/commands';
export type { Focus, Focused } from './editing/focus';
export type { Highlight, Lit } from './editing/highlight';
export type { History } from './editing/history';

export { paintGroup } from './renderer/paint-groups';
export { paintBlock } from './renderer/paint-block';
export { wrapText } from './renderer/text';
export type { LayerHandle } from './layers/layer';
export { htmlBlocks } from './layers/html-blocks';
export type { BlockTemplates } from './layers/html-blocks';
export { htmlGroups } from './layers/html-groups';
export { htmlLabels } from './layers/html-labels';
export type { HtmlTemplate, HtmlView, ViewState } from './layers/html-views';

export { minimap } from './widgets/minimap';
export type { MinimapOptions } from './widgets/minimap';
export type { Corner } from './widgets/panel';
export { rulers } from './widgets/rulers';
export { selectionToolbar } from './widgets/selection-toolbar';
export { zoomControls } from './widgets/zoom-controls';

export * from './internals';
