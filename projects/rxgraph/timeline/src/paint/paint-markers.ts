import { clipText, colourOr, lookUp, show, textColourOn } from 'rxgraph/toolkit';
import { sameTarget } from '../data/entities';
import { targetOfCluster } from '../view/hit-test';
import { MARKER_ROW_HEIGHT } from '../view/layout';
import { fillLabel, fillVerticalLine, type PaintContext, tryPainter } from './paint-context';

/** Paints each marker as a line with a flag. A cluster is painted as one marker, labelled with its count. */
export function paintMarkers(paintContext: PaintContext): void {
  const { context, layout, theme, runtime } = paintContext;
  const top = layout.rulerHeight + 2;
  context.font = `600 11px ${theme.fontFamily}`;
  context.textBaseline = 'middle';
  for (const cluster of layout.clusters) {
    const { markers, x, room } = cluster;
    const marker = markers.length === 1 ? markers[0] : undefined;
    const selected = markers.some(({ id }) => runtime.selection.markers.ids.has(id));
    const hovered = sameTarget(runtime.hovered$.value, targetOfCluster(cluster));
    const stateColor = selected ? marker?.activeColor : hovered ? marker?.hoverColor : undefined;
    const color = colourOr(stateColor, colourOr(marker?.color, selected ? theme.accent : theme.groupText));
    const painter = lookUp(runtime.settings.markerPainters, marker?.is);
    if (painter && marker) {
      const state = { width: room, height: layout.size.height - top, selected, hovered, color, theme };
      if (
        tryPainter(paintContext, painter, `the painter for ${show(marker.is)}`, x, top, () =>
          painter(context, marker, state),
        )
      )
        continue;
    }

    const label = marker ? (marker.label ?? '') : String(markers.length);
    const maxWidth = Math.max(room - 12, 0);
    const shown = clipText(context, label, maxWidth);
    context.fillStyle = color;
    fillVerticalLine(
      paintContext,
      x,
      top,
      layout.size.height,
      (marker?.lineWidth ?? 1) + (selected || hovered ? 1 : 0),
    );
    context.beginPath();
    context.roundRect(
      Math.round(x),
      top,
      shown ? context.measureText(shown).width + 10 : 5,
      MARKER_ROW_HEIGHT - 5,
      [0, 4, 4, 0],
    );
    context.fill();
    context.fillStyle = colourOr(marker?.labelColor, textColourOn(color) ?? theme.blockText);
    fillLabel(paintContext, label, Math.round(x) + 5, top + MARKER_ROW_HEIGHT / 2 - 2, maxWidth);
  }
}
