import { DIMMED, type Rgba, rgbaOf } from 'rxgraph/toolkit';
import { INVISIBLE } from '../drawing/far-colour';
import { chordsIn, type ChordVisitor } from '../geometry/chords';
import { SELECTED } from '../scene/flags';
import type { PaintContext } from './paint-context';
import { opacityTable } from './raster';
import { type Surface, worldAreaOf } from './surface';

/** Never quite opaque, and ever slower to darken, so that a thick bundle still differs from a thin one. */
const LINE_OPACITIES = /* @__PURE__ */ opacityTable((coverage) => (0.85 * coverage) / (coverage + 1), 12);
/** Within this many pixels, nobody can tell a curve from its chord. */
const MAX_CHORD_SIZE = 4;
/** A line longer than this many CSS pixels fades with its length, or a few long ones would hide the many short ones. */
const FADE_LENGTH = 120;

/** Paints any number of connections from afar as a map of their density, on a surface no larger than the raster. */
export function paintFarConnections(
  surface: Surface,
  slots: readonly number[],
  paintContext: PaintContext,
): void {
  const { raster, scene, isExport } = paintContext;
  const { zoom, ratio, clip } = surface;
  const { whole, rising } = scene.indexes().connections;
  const { boxes } = whole;
  const { connections } = scene.store;
  const accent = rgbaOf(paintContext.theme().accent) as Rgba;
  const nearness = Math.min(zoom / ratio / paintContext.settings().schematicScale, 1);
  const strength = Math.max(1.6 * nearness ** 0.55, 0.2) * ratio;
  const dx = surface.originX - clip.x;
  const dy = surface.originY - clip.y;
  const [flags, farColours] = [scene.view.flags.connections, scene.view.farColours.connections];
  const readColour = (slot: number) => {
    const { style } = connections.at(slot);
    return style?.opacity === 0 ? INVISIBLE : rgbaOf(style?.stroke);
  };
  const area = worldAreaOf(surface, scene);
  const [tone, scale] = [isExport ? undefined : scene.view.tone, zoom / ratio];
  let weight = 0;
  const drawChord: ChordVisitor = (x0, y0, x1, y1) =>
    raster.line(x0 * zoom + dx, y0 * zoom + dy, x1 * zoom + dx, y1 * zoom + dy, weight);
  raster.begin(surface);
  for (const slot of slots) {
    const selected = !isExport && flags.has(slot, SELECTED);
    raster.colour = selected ? accent : farColours.get(slot, readColour);
    if (raster.colour === INVISIBLE) continue;
    const dimmed = scene.view.isDimmed('connections', slot);
    const isEmphasised = !dimmed && (selected || scene.view.hasHighlight);
    weight = isEmphasised ? 3 : dimmed ? strength * DIMMED : strength;

    const left = boxes[slot * 4] * zoom + dx;
    const top = boxes[slot * 4 + 1] * zoom + dy;
    const right = boxes[slot * 4 + 2] * zoom + dx;
    const bottom = boxes[slot * 4 + 3] * zoom + dy;
    if (whole.has(slot) && right - left < MAX_CHORD_SIZE && bottom - top < MAX_CHORD_SIZE) {
      if (tone && !isEmphasised)
        weight *= tone(boxes[slot * 4], boxes[slot * 4 + 1], boxes[slot * 4 + 2], boxes[slot * 4 + 3], scale);
      if (rising[slot]) raster.line(left, bottom, right, top, weight);
      else raster.line(left, top, right, bottom, weight);
      continue;
    }

    const path = scene.shownPathOf(slot);
    if (!path) continue;
    const { points } = path;
    const last = points[points.length - 1];
    const length = ((Math.abs(last.x - points[0].x) + Math.abs(last.y - points[0].y)) * zoom) / ratio;
    if (length > FADE_LENGTH && !isEmphasised) weight *= (FADE_LENGTH / length) ** (0.6 * (1 - nearness));
    if (tone && !isEmphasised) weight *= tone(points[0].x, points[0].y, last.x, last.y, scale);
    chordsIn(path, 0.3 / zoom, area, drawChord);
  }
  raster.finish(surface, rgbaOf(paintContext.theme().connection) as Rgba, LINE_OPACITIES);
}
