import { colourOr, textColourOn } from 'rxgraph/toolkit';
import { RULER_HEIGHT } from '../view/layout';
import type { Tick } from '../view/ruler';
import type { CoverageStrips } from './coverage-strips';
import { fillLabel, fillVerticalLine, type PaintContext, withClip } from './paint-context';
import { paintEvents } from './paint-events';
import { paintMarkers } from './paint-markers';

type Ticks = Readonly<Record<'lower' | 'upper', readonly Tick[]>>;

/** Paints the whole timeline, bottom first. */
export function paintFrame(paintContext: PaintContext, strips: CoverageStrips, showsNow: boolean): void {
  const { context, layout, theme, runtime } = paintContext;
  const { plot, size, rulerHeight, thumb } = layout;
  const ticks = runtime.ruler.ticks(layout.range, plot.width);
  const column = { ...plot, y: 0, height: size.height };

  withClip(paintContext, plot, () => {
    paintSections(paintContext);
    if (runtime.settings.showGrid) paintGrid(paintContext, ticks);
  });
  withClip(paintContext, { ...plot, x: 0, width: size.width }, () => paintAxes(paintContext));
  withClip(paintContext, plot, () => paintEvents(paintContext, strips));
  if (rulerHeight) paintRuler(paintContext, ticks);
  withClip(paintContext, column, () => {
    paintMarkers(paintContext);
    context.fillStyle = theme.guide;
    if (showsNow) fillVerticalLine(paintContext, layout.xOf(paintContext.now), rulerHeight, size.height);
    paintPlayhead(paintContext);
  });
  if (!thumb) return;
  context.fillStyle = theme.blockStroke;
  context.beginPath();
  context.roundRect(thumb.x + 2, thumb.y + 2, thumb.width - 4, thumb.height - 4, 3);
  context.fill();
}

function paintSections(paintContext: PaintContext): void {
  const { context, layout, theme, runtime } = paintContext;
  const { plot, range } = layout;
  const hovered = runtime.hovered$.value;
  context.font = `11px ${theme.fontFamily}`;
  context.textBaseline = 'alphabetic';
  for (const { id, from, to = Infinity, label, color, hoverColor } of runtime.store.sections.values()) {
    if (to < range.start || from > range.end) continue;
    const [left, right] = [Math.max(from, range.start), Math.min(to, range.end)].map((time) =>
      Math.round(layout.xOf(time)),
    );
    const isHovered = hovered?.kind === 'section' && hovered.id === id;
    context.fillStyle = colourOr(isHovered ? hoverColor : undefined, colourOr(color, theme.groupFill));
    context.fillRect(left, plot.y, right - left, plot.height);
    context.fillStyle = theme.groupText;
    if (label) fillLabel(paintContext, label, left + 6, plot.y + plot.height - 6, right - left - 12);
  }
}

function paintGrid(paintContext: PaintContext, { lower, upper }: Ticks): void {
  const { context, layout, theme } = paintContext;
  context.fillStyle = theme.grid;
  context.globalAlpha = 0.55;
  for (const { time } of [...lower, ...upper.slice(1)])
    fillVerticalLine(paintContext, layout.xOf(time), 0, layout.size.height);
}

function paintAxes(paintContext: PaintContext): void {
  const { context, layout, theme } = paintContext;
  const { plot, size } = layout;
  context.fillStyle = theme.blockFill;
  context.fillRect(0, 0, plot.x, size.height);
  context.font = `12px ${theme.fontFamily}`;
  context.textBaseline = 'middle';
  for (const { axis, top, height } of layout.bands) {
    if (top + height < plot.y || top > size.height) continue;
    context.fillStyle = theme.grid;
    context.fillRect(0, top + height - 1, size.width, 1);
    context.fillStyle = theme.connectionText;
    // The label is sticky: it stays visible while any of its axis is.
    const middle = Math.min(16, height / 2);
    const y = Math.min(Math.max(top, plot.y) + middle, top + height - middle);
    if (axis.label) fillLabel(paintContext, axis.label, 12, y, plot.x - 18);
  }
  context.fillStyle = theme.grid;
  if (plot.x) fillVerticalLine(paintContext, plot.x - 0.5, 0, size.height);
}

function paintRuler(paintContext: PaintContext, { lower, upper }: Ticks): void {
  const { context, layout, theme } = paintContext;
  const { plot, size } = layout;
  context.fillStyle = theme.blockFill;
  context.fillRect(0, 0, size.width, plot.y);
  context.fillStyle = theme.grid;
  context.fillRect(0, plot.y - 1, size.width, 1);
  context.textBaseline = 'middle';
  withClip(paintContext, { ...plot, y: 0, height: RULER_HEIGHT }, () => {
    context.font = `11px ${theme.fontFamily}`;
    for (const { time, label } of lower) {
      context.fillStyle = theme.blockStroke;
      fillVerticalLine(paintContext, layout.xOf(time), 24, RULER_HEIGHT);
      context.fillStyle = theme.connectionText;
      fillLabel(paintContext, label, Math.round(layout.xOf(time)) + 5, 31);
    }
    context.font = `600 11px ${theme.fontFamily}`;
    upper.forEach(({ time, label }, i) => {
      const [x, next] = [layout.xOf(time), layout.xOf(upper[i + 1]?.time ?? Infinity)];
      context.fillStyle = theme.blockStroke;
      if (i) fillVerticalLine(paintContext, x, 4, RULER_HEIGHT);
      context.fillStyle = theme.blockText;
      // The first label slides out as the second approaches. The others are truncated.
      if (i) fillLabel(paintContext, label, Math.round(x) + 5, 12, next - x - 10);
      else
        fillLabel(
          paintContext,
          label,
          Math.round(Math.min(x + 5, next - context.measureText(label).width - 8)),
          12,
        );
    });
  });
}

function paintPlayhead(paintContext: PaintContext): void {
  const { context, layout, theme, runtime } = paintContext;
  const { plot, size, range } = layout;
  const time = runtime.playhead$.value;
  if (time === undefined || time < range.start || time > range.end) return;
  const x = layout.xOf(time);
  context.fillStyle = theme.accent;
  fillVerticalLine(paintContext, x, layout.rulerHeight / 2 + 2, size.height, 2);
  if (!layout.rulerHeight) return;
  const label = runtime.ruler.clock(time, range.end - range.start);
  context.font = `600 11px ${theme.fontFamily}`;
  context.textBaseline = 'middle';
  const width = Math.ceil(context.measureText(label.replace(/\d/g, '0')).width) + 14;
  const left = Math.round(Math.min(Math.max(x - width / 2, plot.x), size.width - width));
  context.beginPath();
  context.roundRect(left, 22, width, 18, 5);
  context.fill();
  context.fillStyle = textColourOn(theme.accent) ?? theme.blockText;
  fillLabel(paintContext, label, left + 7, 31.5);
}
