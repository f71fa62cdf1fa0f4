import { GraphError, show } from './graph-error';
import type { BlockPainter } from './painting';
import type { PathFunction } from './shapes';

/** Everything that can be configured. All of it can change at run time through `updateSettings`. */
export interface Settings<B = unknown> {
  /** Leaves the user only looking and selecting. Code can still edit. */
  readonly readonly: boolean;
  /** Which blocks the user may drag. A press on any other block pans. */
  readonly canDrag: 'all' | 'selected' | 'none';
  /** Screen pixels that a press must travel to become a drag. */
  readonly dragThreshold: number;
  /** Pans while a drag is near the edge. */
  readonly autoPan: boolean;
  /** Screen pixels by which a pointer may miss a connection or an anchor. */
  readonly hitTolerance: number;

  /** Lowered when the whole graph needs less. */
  readonly scaleMin: number;
  readonly scaleMax: number;
  /** `auto` zooms for a mouse wheel and pans for two fingers on a trackpad. A pinch always zooms. */
  readonly wheel: 'auto' | 'zoom' | 'pan';
  /** Hands the wheel to the page once it can zoom no further. */
  readonly scrollPageAtZoomLimit: boolean;
  /** Keeps the graph in sight. */
  readonly constrainCameraToGraph: boolean;
  /** World units of slack around the graph under `constrainCameraToGraph`. */
  readonly cameraBoundsPadding: number;
  /** The scale from which the level is `schematic`. */
  readonly schematicScale: number;
  /** The scale from which the level is `detailed`. */
  readonly detailedScale: number;

  /** `auto` follows the `color-scheme` that the graph inherits. */
  readonly theme: 'auto' | 'light' | 'dark';
  readonly showGrid: boolean;
  /** World units between the dots of the grid. */
  readonly gridSize: number;
  /** The kind of a connection that names none. */
  readonly connectionKind: 'bezier' | 'straight' | 'step' | (string & {});
  /** A path function per custom connection kind. */
  readonly connectionPaths: Readonly<Record<string, PathFunction>>;
  /** A painter per value of `is`. */
  readonly painters: Readonly<Record<string, BlockPainter<B>>>;
  /** The cap on cached tiles. What is on screen is kept even beyond it. */
  readonly tileCacheBytes: number;
}

type Rule = readonly [accepts: (value: unknown) => boolean, wanted: string];

const flag: Rule = [(value) => typeof value === 'boolean', 'true or false'];
const text: Rule = [(value) => typeof value === 'string', 'a string'];
const positive: Rule = [(value) => typeof value === 'number' && value > 0, 'a number above 0'];
const distance: Rule = [(value) => typeof value === 'number' && value >= 0, 'a number from 0 up'];
const functions: Rule = [
  (value) =>
    typeof value === 'object' && !!value && Object.values(value).every((f) => typeof f === 'function'),
  'an object of functions',
];
const oneOf = (...words: string[]): Rule => [
  (value) => words.includes(value as string),
  `one of ${words.map(show).join(', ')}`,
];

const TABLE: { readonly [K in keyof Settings]: readonly [initial: Settings[K], rule: Rule] } = {
  readonly: [false, flag],
  canDrag: ['all', oneOf('all', 'selected', 'none')],
  dragThreshold: [4, distance],
  autoPan: [true, flag],
  hitTolerance: [6, distance],
  scaleMin: [0.01, positive],
  scaleMax: [1, positive],
  wheel: ['auto', oneOf('auto', 'zoom', 'pan')],
  scrollPageAtZoomLimit: [false, flag],
  constrainCameraToGraph: [false, flag],
  cameraBoundsPadding: [200, distance],
  schematicScale: [0.225, distance],
  detailedScale: [0.7, distance],
  theme: ['auto', oneOf('auto', 'light', 'dark')],
  showGrid: [true, flag],
  gridSize: [20, positive],
  connectionKind: ['bezier', text],
  connectionPaths: [{}, functions],
  painters: [{}, functions],
  tileCacheBytes: [64 * 2 ** 20, distance],
};

export const DEFAULT_SETTINGS = Object.freeze(
  Object.fromEntries(Object.entries(TABLE).map(([name, [initial]]) => [name, initial])),
) as unknown as Settings;

/** Checks `changes` and lays them over `settings`. A setting given as `undefined` returns to its default. */
export function mergeSettings(settings: Settings, changes: Partial<Settings>): Settings {
  const merged: Record<string, unknown> = { ...settings };
  for (const [name, value] of Object.entries<unknown>(changes)) {
    if (!Object.hasOwn(TABLE, name)) {
      const known = Object.keys(TABLE).join(', ');
      throw new GraphError('invalid-setting', `there is no setting ${show(name)}. Use one of: ${known}.`);
    }
    const [initial, [accepts, wanted]] = TABLE[name as keyof Settings];
    if (value !== undefined && !accepts(value)) {
      throw new GraphError('invalid-setting', `setting ${name} is ${show(value)}. Give it ${wanted}.`);
    }
    merged[name] = value ?? initial;
  }
  const result = Object.freeze(merged) as unknown as Settings;
  if (result.scaleMin > result.scaleMax) {
    throw new GraphError(
      'invalid-setting',
      `setting scaleMin (${result.scaleMin}) is above scaleMax (${result.scaleMax}). Lower it, or raise scaleMax.`,
    );
  }
  return result;
}

/** Looks up a name that came from data, where `toString` and `__proto__` are names like any other. */
export function lookUp<T>(table: Readonly<Record<string, T>>, name: string | undefined): T | undefined {
  return name !== undefined && Object.hasOwn(table, name) ? table[name] : undefined;
}
