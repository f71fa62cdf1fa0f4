import { defaultsOf, GraphError, mergeByTable, RULES, type SettingsTable } from 'rxgraph/toolkit';
import { DEFAULT_KEYS } from './keys';
import type { Settings } from './settings';
import { DEFAULT_WORDS } from './words';

function settingsTable(): SettingsTable<Settings> {
  const { flag, text, positive, distance, callback, flagOrCallback, functions, objectsWith, oneOf, partOf } =
    RULES;
  return {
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
    canRename: [false, flagOrCallback],
    canMoveLabels: [false, flag],
    autoRaise: [true, flag],
    canDuplicate: [true, flag],
    snapToGrid: [false, flag],
    guides: [true, flag],
    canDragGroups: [true, flag],
    groupsCarryMembers: [true, flag],
    canRegroup: [true, flag],
    canCollapse: [true, flag],
    groupBy: [undefined, callback],
    groupBlocks: [undefined, callback],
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
    lineJumps: [false, flag],
    markers: [{}, objectsWith('path', 'string')],
    shapes: [{}, functions],
    looks: [{}, objectsWith('draw', 'function')],
    traceHtml: [false, flag],
    liveHtmlLimit: [0, distance],
    painters: [{}, functions],
    groupPainter: [undefined, callback],
    fanOut: [true, flag],
    tileCacheBytes: [64 * 2 ** 20, distance],
  };
}

// Marked as pure, so that a bundle which makes no graph leaves them out.
const TABLE = /* @__PURE__ */ settingsTable();
export const DEFAULT_SETTINGS = /* @__PURE__ */ defaultsOf(TABLE);

export function mergeSettings(settings: Settings, changes: Partial<Settings>): Settings {
  const result = mergeByTable(TABLE, settings, changes);
  if (result.scaleMin > result.scaleMax) {
    throw new GraphError(
      'invalid-setting',
      `setting scaleMin (${result.scaleMin}) is above scaleMax (${result.scaleMax}). Lower it, or raise scaleMax.`,
    );
  }
  return result;
}
