export * from './core-api';

export { Graph } from './graph';
export type { GraphOptions, Layer, LayerContext } from './graph';

export { clipboard, clipboardOf } from './features/clipboard/clipboard';
export type { Clipboard } from './features/clipboard/clipboard';
export { connecting } from './features/connecting/connecting';
export { dragging } from './features/dragging/dragging';
export { addPaletteItem } from './features/dragging/palette';
export type { Alignment } from './features/editing/arrange';
export { commandsOf } from './features/editing/commands';
export type { Commands } from './features/editing/commands';
export { editing } from './features/editing/editing';
export { groupEditing } from './features/groups/group-editing';
export { history, historyOf } from './features/history/history';
export type { History } from './features/history/history';
export { keyboard } from './features/keyboard/keyboard';
export { renaming } from './features/renaming/renaming';
export { resizing } from './features/resizing/resizing';
export { speech } from './features/speech/speech';
export { splicing } from './features/splicing/splicing';

export { minimap } from './widgets/minimap';
export type { MinimapOptions } from './widgets/minimap';
export type { Corner } from './widgets/panel';
export { rulers } from './widgets/rulers';
export { selectionToolbar } from './widgets/selection-toolbar';
export { zoomControls } from './widgets/zoom-controls';
