// The public API of the core, without the features. A feature may use nothing else of the core.
export { GraphCore } from './graph-core';
export type { CoreLayer, CoreLayerContext, GraphCoreOptions } from './graph-core';

export type {
  Anchor,
  Block,
  Connection,
  Entities,
  EntityIds,
  GraphDocument,
  Group,
  GroupStyle,
  Kind,
  NewBlock,
  StoredConnection,
  Target,
} from './model/entities';
export type { BlockStyle, ConnectionStyle } from './model/styles';
export type { AnchorStyle, BuiltInMarker, BuiltInShape, Cell, Dash, TextStyle } from './model/styles';
export type {
  Drawing,
  DrawingItem,
  FillAndStroke,
  Font,
  Gradient,
  GroupItem,
  ImageItem,
  ItemBase,
  Part,
  PartArea,
  PathItem,
  RectItem,
  TextItem,
} from './model/drawing';
export type { EntityDrawing } from './model/painting';
export type {
  DrawingSource,
  Look,
  LookContext,
  LookMeasures,
  Marker,
  ShapeFunction,
  ShapeParts,
  ShapeSettings,
} from './model/looks';
export type { Id } from 'rxgraph/toolkit';
export { GraphError } from 'rxgraph/toolkit';
export type { GraphErrorCode } from 'rxgraph/toolkit';
export type { BlockPainter, GroupPainter, Level, PaintState } from './model/painting';
export type { Theme } from 'rxgraph/toolkit';
export type { Change, EditAction, EntityChange, KindPatch, Origin, Patch, Update } from './model/patch';
export type { BlockGrouping, BlockRule, Settings, SizeLimits } from './model/settings';
export type { BuiltInCommand, KeyAction, KeyBindings } from './model/keys';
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
  Waypoint,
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
export type { Places, PlacesHandle, ShowAtOptions } from './scene/shown-places';
export type { Display, PaintPass, PaintPassHandle, Subset, Tone } from './model/display';
export type { Camera, CameraBounds, ZoomOptions, ZoomTarget } from './camera/camera';
export type { BucketOptions, SelectionBucket, SelectionStrategy } from 'rxgraph/toolkit';
export type { EntityView, Selection, SelectionRequest } from './selection/selection';

export type { Focus, Focused } from './editing/focus';
export type { Highlight, Lit } from './editing/highlight';

export { paintGroup } from './renderer/paint-groups';
export { paintBlock } from './renderer/paint-block';
export { wrapText } from 'rxgraph/toolkit';
export type {
  BehaviorLayerOf,
  CanvasLayerOf,
  HtmlLayerOf,
  LayerContextOf,
  LayerHandle,
  LayerLifecycle,
  LayerOf,
  VisualLayerOf,
} from './layers/layer';
export { htmlBlocks } from './html/html-blocks';
export type { BlockTemplates } from './html/html-blocks';
export { htmlGroups } from './html/html-groups';
export { htmlLabels } from './html/html-labels';
export type { HtmlLabelOptions } from './html/html-labels';
export type { HtmlTemplate, HtmlView, ViewState } from './html/mounted-view';

export { FONT_SIZE } from './drawing/text-layout';
export { LABEL_FONT_SIZE } from './drawing/label-drawing';
export { anchorPosition } from './geometry/anchors';
export { GROUP_NAME_HEIGHT, paddingOfGroup } from './scene/nesting';
export { labelSizeOf } from './scene/label-bounds';
export { rootsOf } from './scene/fragment';
export type { Fragment } from './scene/fragment';
export type { HtmlElementLookup } from './scene/html-elements';
export type { ConnectionFilter } from './store/relations';
export { DEFAULT_KEYS } from './model/keys';

export type { PerformOptions } from './editing/editor';
export type { ReversalFilter, Step } from './editing/steps';
export type { Replica, ReplicaOptions } from './editing/replica';
export { faultOf } from './store/validation';
export { MAX_GROUP_DEPTH } from './model/limits';
export type { Command, CommandInfo } from './commands/command';
export { followDrag } from './gestures/follow-drag';
export type { Drag } from './gestures/follow-drag';
export type {
  DragStep,
  Gesture,
  GestureInputs,
  GesturePreview,
  Intent,
  PointerLocation,
  Press,
} from './gestures/gesture';
export type {
  Handle,
  Hovered,
  OverlayMarker,
  OverlayPath,
  OverlayRect,
  OverlayShape,
  OverlayStyle,
} from './gestures/overlay';
export type { Inputs, KeyInput, PointerInput } from 'rxgraph/toolkit';
export type { TextMeasurer } from 'rxgraph/toolkit';
