import { clipText, colourOr, inkFor, lookUp, show } from 'rxgraph/toolkit';
import { sameTarget } from '../data/entities';
import { targetOfCluster } from '../view/hit-test';
import { MARKER_STRIP } from '../view/layout';
import { type Easel, tryPainter, upright } from './easel';

/** Paints each marker as a line under a flag, and those that have merged as one with their count. */
export function paintMarkers(easel: Easel): void {
  const { context, layout, theme, runtime } = easel;
  const top = layout.rulerHeight + 2;
  context.font = `600 11px ${theme.fontFamily}`;
  context.textBaseline = 'middle';
  for (const cluster of layout.clusters) {
    const { markers, x, room } = cluster;
    const marker = markers.length === 1 ? markers[0] : undefined;
    const selected = markers.some(({ id }) => runtime.selection.markers.ids.has(id));
    const hovered = sameTarget(runtime.hovered$.value, targetOfCluster(cluster));
    const own = selected ? marker?.activeColor : hovered ? marker?.hoverColor : undefined;
    const color = colourOr(own, colourOr(marker?.color, selected ? theme.accent : theme.groupText));
    const painter = lookUp(runtime.settings.markerPainters, marker?.is);
    if (painter && marker) {
      const state = { width: room, height: layout.size.height - top, selected, hovered, color, theme };
      if (
        tryPainter(easel, painter, `the painter for ${show(marker.is)}`, x, top, () =>
          painter(context, marker, state),
        )
      )
        continue;
    }

    const label = clipText(
      context,
      marker ? (marker.label ?? '') : String(markers.length),
      Math.max(room - 12, 0),
    );
    context.fillStyle = color;
    upright(easel, x, top, layout.size.height, (marker?.lineWidth ?? 1) + (selected || hovered ? 1 : 0));
    context.beginPath();
    context.roundRect(
      Math.round(x),
      top,
      label ? context.measureText(label).width + 10 : 5,
      MARKER_STRIP - 5,
      [0, 4, 4, 0],
    );
    context.fill();
    context.fillStyle = colourOr(marker?.labelColor, inkFor(color) ?? theme.blockText);
    context.fillText(label, Math.round(x) + 5, top + MARKER_STRIP / 2 - 2);
  }
}
