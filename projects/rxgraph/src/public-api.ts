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
  Kind,
  NewBlock,
  StoredConnection,
  Target,
} from './model/entities';
export type { Id } from 'rxgraph/toolkit';
export { GraphError } from 'rxgraph/toolkit';
export type { GraphErrorCode } from 'rxgraph/toolkit';
export type { BlockPainter, GroupPainter, Level, PaintState } from './model/painting';
export type { Theme } from 'rxgraph/toolkit';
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
} from 'rxgraph/toolkit';

export type {
  BlockGeometry,
  CameraState,
  ConnectEnd,
  DragDetail,
  GraphEvents,
  PointerDetail,
} from './events/graph-events';
export type { GraphEvent, Modifiers, SelectionDetail } from 'rxgraph/toolkit';
export type { Collection } from './store/collection';
export { withConnectionIds } from './store/connection-ids';
export type { Geometry } from './scene/geometry';
export type { Camera, ZoomOptions, ZoomTarget } from './camera/camera';
export type { BucketOptions, SelectionBucket, SelectionStrategy } from 'rxgraph/toolkit';
export type { EntityView, Selection, SelectionRequest } from './selection/selection';

export type { Alignment } from './editing/arrange';
export type { Clipboard } from './editing/clipboard';
export type { Commands } from './editing/commands';
export type { Focus, Focused } from './editing/focus';
export type { Highlight, Lit } from './editing/highlight';
export type { History } from './editing/history';

export { paintGroup } from './renderer/paint-groups';
export { paintBlock } from './renderer/paint-block';
export { wrapText } from 'rxgraph/toolkit';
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
export { anchorPosition } from './geometry/anchors';
export { GROUP_NAME_HEIGHT, paddingOfGroup } from './scene/nesting';
