// What this package's other entry points share with the core. No part of the public API.
export { anchorPosition as ɵanchorPosition } from './geometry/anchors';
export { clamp as ɵclamp, containsRect as ɵcontainsRect, inflate as ɵinflate } from './geometry/rect';
export { finiteArgument as ɵfiniteArgument, show as ɵshow } from './model/graph-error';
export { lookUp as ɵlookUp } from './model/settings';
export {
  defaultsOf as ɵdefaultsOf,
  mergeByTable as ɵmergeByTable,
  RULES as ɵRULES,
  type SettingsTable as ɵSettingsTable,
} from './model/settings-table';
export { currentAndLater as ɵcurrentAndLater } from './streams/current-and-later';
export { Frames as ɵFrames } from './streams/frames';
export { whenSettled as ɵwhenSettled } from './streams/when-settled';
export { ErrorChannel as ɵErrorChannel } from './events/error-channel';
export { EventBus as ɵEventBus } from './events/event-bus';
export { withoutUndefined as ɵwithoutUndefined } from './store/draft';
export { feed as ɵfeed } from './store/feed';
export {
  checkFields as ɵcheckFields,
  isId as ɵisId,
  isObject as ɵisObject,
  listOf as ɵlistOf,
} from './store/validation';
export { GROUP_NAME_HEIGHT as ɵGROUP_NAME_HEIGHT, paddingOf as ɵpaddingOf } from './scene/nesting';
export { Bucket as ɵBucket } from './selection/bucket';
export { bindPanAndPinch as ɵbindPanAndPinch } from './input/bind-pan-and-pinch';
export { domInputs as ɵdomInputs } from './input/dom-inputs';
export { positionIn as ɵpositionIn } from './input/dom-position';
export {
  type KeyInput as ɵKeyInput,
  modifiersOf as ɵmodifiersOf,
  type PointerInput as ɵPointerInput,
} from './input/inputs';
export { wheelMoves as ɵwheelMoves } from './input/wheel-moves';
export { cssColour as ɵcssColour, ThemeSource as ɵThemeSource } from './theme/theme-source';
export { matches as ɵmatchesKey } from './keyboard/key-action';
export {
  colourOr as ɵcolourOr,
  inkFor as ɵinkFor,
  inkInsteadOf as ɵinkInsteadOf,
  rgbaOf as ɵrgbaOf,
} from './renderer/colours';
export { fitCanvas as ɵfitCanvas } from './renderer/fit-canvas';
export {
  contextsOf as ɵcontextsOf,
  DIMMED as ɵDIMMED,
  type NewContext as ɵNewContext,
} from './renderer/surface';
export { clipText as ɵclipText } from './renderer/text';
export { Voice as ɵVoice } from './layers/voice';
export { createRoot as ɵcreateRoot } from './stage/root';
export { pixelRatioChanges as ɵpixelRatioChanges, resizesOf as ɵresizesOf } from './stage/viewport';
export { fillParent as ɵfillParent } from './stage/fill-parent';
export { directionOf as ɵdirectionOf, wholeGraphemes as ɵwholeGraphemes } from './model/unicode';
