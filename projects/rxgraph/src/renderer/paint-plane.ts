import { byKind, type Kind } from '../model/entities';
import { labelledIn } from '../scene/connection-labels';
import { LIVE, OFFSET } from '../scene/flags';
import { SlotSet } from '../store/columns';
import { paintBlocks } from './paint-blocks';
import { paintConnections, paintLabels } from './paint-connections';
import type { PaintContext } from './paint-context';
import { paintFarBlocks } from './paint-far-blocks';
import { paintFarConnections } from './paint-far-connections';
import { paintGroups } from './paint-groups';
import { hasWorldPasses, paintWorldPasses } from './paint-passes';
import { type Surface, worldAreaOf } from './surface';
import type { Content } from './tile-level';

/** What can show on a surface, by slot. */
export interface Visible {
  readonly blocks: number[];
  readonly connections: number[];
  readonly labels: number[];
  readonly groups: number[];
  /** Whether paint passes paint there too. */
  readonly hasPasses?: boolean;
}

export function countOf({ blocks, connections, labels, groups, hasPasses }: Visible): number {
  return blocks.length + connections.length + labels.length + groups.length + (hasPasses ? 1 : 0);
}

/** Which entities to paint. */
export type EntityFilter = 'resting' | 'live' | 'offset' | 'all';

const FLAGS = { resting: LIVE | OFFSET, live: LIVE, offset: OFFSET };

const merged = /* @__PURE__ */ new SlotSet();

/** Each search stops early once it has more than `limit`. */
export function findVisible(
  content: Content,
  surface: Surface,
  paintContext: PaintContext,
  which: EntityFilter,
  limit = Infinity,
): Visible {
  const { scene } = paintContext;
  const area = worldAreaOf(surface, scene);
  const indexes = scene.indexes();
  const { blocks, connections, groups, groupNames } = indexes;
  const only = (kind: Kind, slots: number[]) =>
    slots.length > limit || which === 'all'
      ? slots
      : scene.view.flags[kind].filter(scene.folds.shown(kind, slots), FLAGS[which], which !== 'resting');
  const shown = content === 'under' ? [] : only('blocks', blocks.search(area, limit));
  if (content === 'blocks') return { blocks: shown, connections: [], labels: [], groups: [] };
  return {
    blocks: shown,
    connections: only('connections', connections.search(area, limit)),
    labels: surface.level === 'minimalistic' ? [] : only('connections', labelledIn(indexes, area, limit)),
    groups: only('groups', [...new Set([...groups.search(area, limit), ...groupNames.search(area, limit)])]),
    hasPasses: which === 'resting' && hasWorldPasses(paintContext),
  };
}

/** What shows in any of several places, each once. */
export function mergeVisible(all: readonly Visible[]): Visible {
  if (all.length === 1) return all[0];
  const merge = (key: 'labels' | Kind) => {
    const slots: number[] = [];
    for (const visible of all) for (const slot of visible[key]) merged.add(slot);
    merged.drain((slot) => slots.push(slot));
    return slots;
  };
  return { ...all[0], ...byKind(merge), labels: merge('labels') };
}

/** With `rasters`, the far view is drawn by the raster, and the surface must be no larger than it. */
export function paintVisible(
  surface: Surface,
  visible: Visible,
  paintContext: PaintContext,
  rasters: boolean,
): void {
  const far = rasters && surface.level === 'minimalistic';
  paintGroups(surface, visible.groups, paintContext);
  if (visible.connections.length)
    (far ? paintFarConnections : paintConnections)(surface, visible.connections, paintContext);
  paintLabels(surface, visible.labels, paintContext);
  if (visible.hasPasses) paintWorldPasses(surface, paintContext);
  if (visible.blocks.length) (far ? paintFarBlocks : paintBlocks)(surface, visible.blocks, paintContext);
  surface.context.resetTransform();
}

/** Runs `paint` with the surface's clip in force. */
export function clipped({ context, clip }: Surface, paint: () => void): void {
  context.save();
  context.beginPath();
  context.rect(clip.x, clip.y, clip.width, clip.height);
  context.clip();
  paint();
  context.restore();
}
