// What the graph, the timeline and the other entry points share. The package does not export it, so it may change freely.
export {
  colourOr,
  contrastingTextColour,
  cssOf,
  DIMMED,
  type Rgba,
  rgbaOf,
  textColourOn,
} from './canvas/colours';
export { contextsOf, type NewContext } from './canvas/contexts';
export { fitCanvas } from './canvas/fit-canvas';
export { hexColour } from './canvas/hex-colour';
export { estimateTextWidth, measurerFor } from './canvas/text-width';
export { clipText, type TextMeasurer, wrapText } from './canvas/text';
export { ErrorChannel } from './errors/error-channel';
export { finiteArgument, GraphError, type GraphErrorCode, show } from './errors/graph-error';
export { SIDES_BY_DIRECTION } from './geometry/directions';
export { MAX_COORDINATE } from './geometry/limits';
export { loopWaypoints } from './geometry/loop-waypoints';
export { pathDataOf, roundedRectPath } from './geometry/path-data';
export { endOnSide, facingSide } from './geometry/path-ends';
export {
  bendOf,
  between,
  cubic,
  distanceToLine,
  flatten,
  pathBounds,
  pathMiddle,
  pointAlong,
  stepsFor,
} from './geometry/path-measures';
export {
  centerOf,
  clamp,
  containsPoint,
  containsRect,
  distance,
  EMPTY_RECT,
  inflate,
  intersects,
  NORMALS,
  pointOnSide,
  rectBetween,
  rectOf,
  rectOfEdges,
  sameRect,
  segmentTouches,
  shift,
  SIDES,
  squareAround,
  union,
  unionAll,
} from './geometry/rect';
export {
  type Insets,
  type Path,
  type PathEnd,
  type PathFunction,
  type PathRequest,
  type Point,
  type Rect,
  type Side,
  type Size,
  type Waypoint,
} from './geometry/shapes';
export {
  freeArea,
  rectToScreen,
  rectToWorld,
  scaleToFit,
  toScreen,
  toWorld,
  type View,
  viewCentering,
  viewPinning,
  worldOnScreen,
} from './geometry/view';
export { domInputs, type OutsidePress, type TargetOf } from './input/dom-inputs';
export { isComposing } from './input/dom-keys';
export { placementOf, positionIn } from './input/dom-position';
export { FOCUSABLE, isInTopLayer, selectedTextIn, takesTyping } from './input/input-owners';
export { type Inputs, type KeyInput, type Modifiers, modifiersOf, type PointerInput } from './input/inputs';
export { isKeyBinding, keyNamesOf, matchesKey, matchesKeyName } from './input/key-bindings';
export { descendantsOf, focusedElement, pathInside, pathUpTo } from './input/shadow-dom';
export { trackPointer } from './input/track-pointer';
export { BURST_MS, wheelMoves } from './input/wheel-moves';
export {
  Bucket,
  type BucketOptions,
  type SelectionBucket,
  type SelectionDetail,
  type SelectionStrategy,
} from './selection/bucket';
export { fillParent } from './stage/fill-parent';
export { LiveRegion } from './stage/live-region';
export { StageRoot } from './stage/stage-root';
export { currentAndLater } from './streams/current-and-later';
export { EventBus, type GraphEvent } from './streams/event-bus';
export { everyFrame } from './streams/every-frame';
export { feed } from './streams/feed';
export { Frames } from './streams/frames';
export { NotificationQueue } from './streams/notification-queue';
export { whenSettled } from './streams/when-settled';
export { cssColour, defaultTheme } from './theme/theme-source';
export { type Theme } from './theme/theme';
export { CappedMap } from './values/capped-map';
export { checkFields, isObject, listOf } from './values/checks';
export { type Id, isId } from './values/ids';
export { byKind, KINDS } from './values/kinds';
export { lookUp, oneOrMany, withoutUndefined } from './values/records';
export { isPlain, sameValue } from './values/same-value';
export { defaultsOf, mergeByTable, RULES, type SettingsTable } from './values/settings-table';
export { directionOf, wholeGraphemes } from './values/unicode';
