import type { BuiltInMarker } from 'rxgraph';
import { clamp, distance, estimateTextWidth } from 'rxgraph/toolkit';
import { endsWith } from '../parsed-graph/markers';
import type { ParsedEdge } from '../parsed-graph/parsed-graph';
import { LINE_HEIGHT, MAX_CHARACTERS } from '../parsed-graph/text-size';
import { ARROWS } from './drawio-names';
import type { Route } from './edge-route';
import type { Label, Labels } from './labels';
import { type MxCell, partOf, pointIn } from './mx-cells';
import { type MxStyle, unlessNone } from './mx-style';

/** A label within this share of the line from an end belongs to that end. For a lone label the share is smaller. */
const [END_SHARE, LONE_END_SHARE] = [0.25, 0.05];

const MARKER_LENGTH = 16;

function markerOf(style: MxStyle, end: 'start' | 'end'): BuiltInMarker {
  const name =
    style.get(`${end}Arrow`) ?? (end === 'end' && style.get('shape') !== 'link' ? 'classic' : 'none');
  const marker = ARROWS.read(name || 'none') ?? 'arrow';
  const isHollow = !style.isOn(`${end}Fill`, true) && /^(arrow|diamond|circle|square)$/.test(marker);
  return isHollow ? (`hollow-${marker}` as BuiltInMarker) : marker;
}

/** Where a label is along a line, with its offset. Labels are drawn on the line and under blocks, so it is kept off the ends. */
function labelPositionOf(
  label: Label & { cell: MxCell; share: number },
  { line, detours: [before, after] }: Route,
): number | undefined {
  const lengths = line.slice(1).map((point, i) => distance(line[i], point));
  const total = lengths.reduce((sum, length) => sum + length, 0);
  let passed = 0;
  const at = lengths.findIndex((length) => length > 0 && (passed += length) >= label.share * total);
  if (at < 0) return undefined;
  const [dx, dy] = (['x', 'y'] as const).map((axis) => (line[at + 1][axis] - line[at][axis]) / lengths[at]);
  const offset = pointIn(partOf(label.cell.geometry, 'offset'));
  const lines = label.label.slice(0, MAX_CHARACTERS).split('\n');
  const width = Math.max(...lines.map((text) => estimateTextWidth(text, label.fontSize)));
  const height = lines.length * label.fontSize * LINE_HEIGHT;
  const margin = Math.min((Math.abs(dx) * width + Math.abs(dy) * height) / 2 + MARKER_LENGTH, total / 2);
  const along = clamp(label.share * total + offset.x * dx + offset.y * dy, margin, total - margin);
  const position = Number(((before + along) / (before + total + after)).toFixed(3));
  // The graph may move a label that has no position, which suits only one that the author did not place.
  return position === 0.5 && label.share === 0.5 && !offset.x && !offset.y ? undefined : position;
}

/** The line, markers and labels of an edge. Its labels are its own value and those of the vertices in it. */
export function edgeLook(edge: MxCell, labels: Labels, route: Route): Partial<ParsedEdge> {
  const { style } = edge;
  const all = [edge, ...edge.children.filter(({ isHidden }) => edge.isHidden || !isHidden)]
    // The x of a label runs from -1 at the source to 1 at the target.
    .map((cell) => ({ ...labels.of(cell), cell, share: clamp((pointIn(cell.geometry).x + 1) / 2, 0, 1) }))
    .filter(({ label }) => label);
  const near = all.length > 1 ? END_SHARE : LONE_END_SHARE;
  const placeOf = (share: number) => (share < near ? 'source' : share > 1 - near ? 'target' : 'middle');
  const at = (place: string) => all.filter(({ share }) => placeOf(share) === place);
  const textAt = (place: string, separator: string) =>
    at(place)
      .map(({ label }) => label.replace(/\n+/g, separator))
      .join(separator) || undefined;
  const [main] = at('middle');
  const { fontSize, fontWeight, fontStyle, fontFamily, text } = main ?? all[0] ?? {};
  const { arrow, ...markers } = endsWith(markerOf(style, 'start'), markerOf(style, 'end'));
  const stroke = style.colour('strokeColor');
  // A block arrow may be all fill.
  const isUnseen = stroke === 'none' && !style.get('shape') && !all.length;
  return {
    label: textAt('middle', '\n'),
    sourceLabel: textAt('source', ' '),
    targetLabel: textAt('target', ' '),
    stroke: unlessNone(stroke) ?? (style.get('shape') && unlessNone(style.colour('fillColor'))),
    width: style.strokeWidth,
    dashed: style.dash && true,
    arrow,
    style: {
      ...markers,
      dash: style.dash === 'dotted' ? 'dotted' : undefined,
      animated: style.isOn('flowAnimation') || undefined,
      opacity: edge.isHidden || isUnseen ? 0 : style.opacity('opacity'),
      labelPosition: main && labelPositionOf(main, route),
      fontSize,
      fontWeight: fontWeight === 400 ? undefined : fontWeight,
      fontStyle,
      fontFamily,
      text,
    },
  };
}
