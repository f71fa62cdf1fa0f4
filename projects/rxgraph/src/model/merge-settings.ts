import { GraphError, show } from './graph-error';
import { DEFAULT_KEYS } from './keys';
import type { Settings } from './settings';
import { DEFAULT_WORDS } from './words';

type Rule = readonly [accepts: (value: unknown) => boolean, wanted: string];

const isRecord = (value: unknown): value is object => typeof value === 'object' && !!value;
const flag: Rule = [(value) => typeof value === 'boolean', 'true or false'];
const text: Rule = [(value) => typeof value === 'string', 'a string'];
const positive: Rule = [(value) => typeof value === 'number' && value > 0, 'a number above 0'];
const distance: Rule = [(value) => typeof value === 'number' && value >= 0, 'a number from 0 up'];
const callback: Rule = [(value) => typeof value === 'function', 'a function'];
const flagOrCallback: Rule = [(value) => flag[0](value) || callback[0](value), 'true, false or a function'];
const functions: Rule = [
  (value) => isRecord(value) && Object.values(value).every(callback[0]),
  'an object of functions',
];
const oneOf = (...words: string[]): Rule => [
  (value) => words.includes(value as string),
  `one of ${words.map(show).join(', ')}`,
];
/** Some of the fields of `defaults`, each of the same sort. */
const partOf = (defaults: object): Rule => {
  const sortOf = (value: unknown) =>
    Array.isArray(value) && value.every(text[0]) ? 'strings' : typeof value;
  const sorts = new Map(Object.entries(defaults).map(([name, value]) => [name, sortOf(value)]));
  return [
    (value) =>
      isRecord(value) && Object.entries(value).every(([name, field]) => sorts.get(name) === sortOf(field)),
    `an object with any of ${[...sorts].map(([name, sort]) => `${name} (${sort})`).join(', ')}`,
  ];
};

const TABLE: { readonly [K in keyof Settings]: readonly [initial: Settings[K], rule: Rule] } = {
  readonly: [false, flag],
  canDrag: ['all', oneOf('all', 'selected', 'none')],
  dragThreshold: [4, distance],
  autoPan: [true, flag],
  hitTolerance: [6, distance],
  marquee: [true, flag],
  longPress: [true, flag],
  canConnect: [true, flagOrCallback],
  canReconnect: [true, flag],
  canEditWaypoints: [true, flag],
  canResize: [true, flagOrCallback],
  canDuplicate: [true, flag],
  snapToGrid: [false, flag],
  guides: [true, flag],
  canDragGroups: [true, flag],
  groupsCarryMembers: [true, flag],
  canRegroup: [true, flag],
  canCollapse: [true, flag],
  groupBy: [undefined, callback],
  describeGroup: [undefined, callback],
  createId: [undefined, callback],
  historyLimit: [200, distance],
  clipboard: [true, flag],
  keyboard: [true, flag],
  keys: [{}, partOf(DEFAULT_KEYS)],
  words: [{}, partOf(DEFAULT_WORDS)],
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
  groupPainter: [undefined, callback],
  fanOut: [true, flag],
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
