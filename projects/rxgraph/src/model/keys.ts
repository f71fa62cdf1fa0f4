/** `Mod` is Ctrl or Cmd. The rest of each name is as in `KeyboardEvent.key`, with `Space` for " ". */
export const DEFAULT_KEYS = {
  focusLeft: ['ArrowLeft'],
  focusRight: ['ArrowRight'],
  focusUp: ['ArrowUp'],
  focusDown: ['ArrowDown'],
  focusNext: ['N'],
  focusPrevious: ['P'],
  focusOther: ['O'],
  focusGroup: ['G'],
  focusInside: ['F2'],
  rename: ['F2', 'R'],
  select: ['Enter'],
  toggleSelect: ['Space'],
  selectAll: ['Mod+A'],
  cancel: ['Escape'],
  nudgeLeft: ['Shift+ArrowLeft'],
  nudgeRight: ['Shift+ArrowRight'],
  nudgeUp: ['Shift+ArrowUp'],
  nudgeDown: ['Shift+ArrowDown'],
  narrower: ['Alt+Shift+ArrowLeft'],
  wider: ['Alt+Shift+ArrowRight'],
  shorter: ['Alt+Shift+ArrowUp'],
  taller: ['Alt+Shift+ArrowDown'],
  connect: ['C'],
  delete: ['Delete', 'Backspace'],
  copy: ['Mod+C'],
  cut: ['Mod+X'],
  paste: ['Mod+V'],
  duplicate: ['Mod+D'],
  undo: ['Mod+Z'],
  redo: ['Mod+Shift+Z', 'Mod+Y'],
  group: ['Mod+G'],
  ungroup: ['Mod+Shift+G'],
  toggleCollapse: ['E'],
  contextMenu: ['ContextMenu', 'Shift+F10'],
  zoomIn: ['+', '='],
  zoomOut: ['-'],
  fit: ['0'],
  panLeft: ['Mod+ArrowLeft'],
  panRight: ['Mod+ArrowRight'],
  panUp: ['Mod+ArrowUp'],
  panDown: ['Mod+ArrowDown'],
};

/** The name of a command that comes with a feature. */
export type BuiltInCommand = keyof typeof DEFAULT_KEYS;

/** The built-in commands that need no opting in. The set does not grow, so a table of all of them stays complete. */
export type KeyAction = Exclude<BuiltInCommand, 'rename'>;

/** The keys for each action, such as `Mod+Shift+Z`. */
export type KeyBindings = Readonly<Record<KeyAction, readonly string[]>>;
