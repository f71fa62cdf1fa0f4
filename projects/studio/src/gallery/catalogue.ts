import type { Type } from '@angular/core';

/** `name` is also that of its file in `examples/`. */
export interface Example {
  readonly name: string;
  readonly title: string;
  readonly hint: string;
  /** Whether there is a file of that name in `tools/` too, to be shown first. */
  readonly hasTool?: boolean;
  /** Whether it shows something other than a graph, and so has no picture to export. */
  readonly hasNoGraph?: boolean;
  readonly load: () => Promise<{ readonly default: Type<unknown> }>;
}

export const EXAMPLES: readonly Example[] = [
  {
    name: 'templates',
    title: 'Templates and anchors',
    hint: 'Drag from one anchor to another. The lists are bound both ways.',
    load: () => import('./examples/templates'),
  },
  {
    name: 'workflow',
    title: 'A workflow builder',
    hint: 'Press Run or a +. Connect ports of one type, drop Translate on a text line, and double-click to rename.',
    load: () => import('./examples/workflow'),
  },
  {
    name: 'components',
    title: 'Components and signals',
    hint: 'A component for each block, which injects the graph.',
    load: () => import('./examples/components'),
  },
  {
    name: 'groups',
    title: 'Group templates',
    hint: 'Collapse the group, and its connections follow.',
    load: () => import('./examples/groups'),
  },
  {
    name: 'schema',
    title: 'A schema',
    hint: '300 tables, with a port for each row. Click a key to see its lineage, double-click to isolate that, and press Escape to go back.',
    hasTool: true,
    load: () => import('./examples/schema'),
  },
  {
    name: 'exploring',
    title: 'Exploring',
    hint: 'Zoom in for more names. Double-click a block to isolate it, press a + for more, and Esc to see all again.',
    load: () => import('./examples/exploring'),
  },
  {
    name: 'store',
    title: 'A frozen store',
    hint: 'Vote and drag. The state lives in @ngrx/signals.',
    load: () => import('./examples/store'),
  },
  {
    name: 'forms',
    title: 'Reactive forms',
    hint: 'One form, with a control in each block.',
    load: () => import('./examples/forms'),
  },
  {
    name: 'feed',
    title: 'A feed',
    hint: 'A stream of patches drives a graph of your own.',
    load: () => import('./examples/feed'),
  },
  {
    name: 'layer',
    title: 'A custom layer',
    hint: 'Drag a block, and the layer paints its range again.',
    load: () => import('./examples/layer'),
  },
  {
    name: 'lasso',
    title: 'A lasso',
    hint: 'Hold Alt and draw a loop round some blocks. With Shift too, it adds to the selection.',
    hasTool: true,
    load: () => import('./examples/lasso'),
  },
  {
    name: 'knife',
    title: 'A knife',
    hint: 'Hold Alt and draw across some connections to cut them. Ctrl+Z brings them back.',
    hasTool: true,
    load: () => import('./examples/knife'),
  },
  {
    name: 'splicing',
    title: 'Splicing',
    hint: 'Drop the loose block on the connection. Then delete it, and its neighbours join again.',
    load: () => import('./examples/splicing'),
  },
  {
    name: 'viewer',
    title: 'A viewer',
    hint: 'It pans, zooms and selects, by key too, and bundles no editor.',
    load: () => import('./examples/viewer'),
  },
  {
    name: 'routing',
    title: 'Routing',
    hint: 'Connections find their way round blocks as you drag.',
    load: () => import('./examples/routing'),
  },
  {
    name: 'controls',
    title: 'Controls in a block',
    hint: 'Zoom and pan: the popups keep their size and their place.',
    load: () => import('./examples/controls'),
  },
  {
    name: 'timeline',
    title: 'A timeline',
    hint: 'Drag to pan, hold Ctrl and turn the wheel to zoom, and click the merged markers.',
    hasNoGraph: true,
    load: () => import('./examples/timeline'),
  },
];
