import type { Attachments } from './attachments';
import type { Flow } from './flow';
import { LABEL, type LayerGraph, NODE } from './layer-graph';
import { assignTracks, type Riser } from './tracks';

/** The least room between layers. With less, a connection would leave its block by another side. */
const MIN_GAP = 48;
const MIN_LABEL_GAP = 24;
/** The most that steep curves, or tracks, widen a gap to. */
const [MAX_CURVE_GAP, MAX_TRACK_GAP] = [96, 800];
/** Between tracks, and between a track and a layer, where a line has its stub and its marker. */
const [TRACK_SPACING, TRACK_MARGIN] = [10, 24];

const BUSY_LINKS = 24;

/** Where the layers are, from left to right. */
export interface Columns {
  /** By layer. */
  readonly lefts: Float64Array;
  readonly rights: Float64Array;
  /** How far loops and the borders of groups reach out of the first layer, and out of the last. */
  readonly overhangs: readonly [number, number];
  /** By layer: 1 if the gap after it has many links, or one of a long edge. */
  readonly isBusy: Float64Array;
  /** By orthogonal link: where its upright part is. */
  readonly risers: Float64Array;
}

/** Makes each layer as wide as its widest item, and each gap wide enough for the lines and the borders of groups in it. */
export function placeColumns(
  flow: Flow,
  graph: LayerGraph,
  heights: Float64Array,
  { tailOffsets, headOffsets }: Attachments,
): Columns {
  const { nodes, edges } = flow;
  const { layerCount, kinds, owners, forward, backward, firstLinks, isLabelLayer } = graph;
  const [widths, before, after, rises, linkCounts, isBusy] = [0, 1, 2, 3, 4, 5].map(
    () => new Float64Array(layerCount),
  );
  kinds.forEach((kind, item) => {
    const width = kind === NODE ? nodes[item]?.width : kind === LABEL ? edges[owners[item]].label?.width : 0;
    widths[forward.begins[item]] = Math.max(widths[forward.begins[item]], width ?? 0);
  });
  // How far each node's loops, and then the borders round it, reach out of its layer.
  const reaches = nodes.map(({ margins }) => ({ left: margins?.left ?? 0, right: margins?.right ?? 0 }));
  for (let node = nodes.length - 1; node >= 0; node--) {
    const { parent, padding } = nodes[node];
    const reach = reaches[node];
    const first = forward.begins[node];
    const last = forward.ends[node];
    before[first] = Math.max(before[first], (reach.left += padding?.left ?? 0));
    after[last] = Math.max(after[last], (reach.right += padding?.right ?? 0));
    if (parent >= 0 && forward.begins[parent] === first)
      reaches[parent].left = Math.max(reaches[parent].left, reach.left);
    if (parent >= 0 && forward.ends[parent] === last)
      reaches[parent].right = Math.max(reaches[parent].right, reach.right);
  }

  const risersAfter = Array.from(widths, (): Riser[] => []);
  edges.forEach(({ orthogonal }, edge) => {
    for (let link = firstLinks[edge]; link < firstLinks[edge + 1]; link++) {
      const tail = forward.origins[link];
      const head = backward.origins[link];
      const from = heights[tail] + tailOffsets[link];
      const to = heights[head] + headOffsets[link];
      const layer = forward.ends[tail];
      if (++linkCounts[layer] > BUSY_LINKS || graph.isLong[link]) isBusy[layer] = 1;
      if (!orthogonal) rises[layer] = Math.max(rises[layer], Math.abs(to - from));
      else if (from !== to) risersAfter[layer].push({ link, from, to });
    }
  });
  const tracks = new Int32Array(forward.origins.length);
  const trackCounts = risersAfter.map((risers) => assignTracks(risers, tracks));
  const gaps = widths.map((_, layer) => {
    const isByLabels = isLabelLayer[layer] || isLabelLayer[layer + 1];
    const least = isByLabels
      ? Math.max(flow.layerSpacing / 2, MIN_LABEL_GAP)
      : Math.max(flow.layerSpacing, MIN_GAP);
    const forCurves = flow.incremental
      ? 0
      : Math.min(rises[layer] / 3, 4.8 * Math.sqrt(rises[layer]), MAX_CURVE_GAP);
    const forTracks =
      trackCounts[layer] &&
      Math.min(2 * TRACK_MARGIN + (trackCounts[layer] - 1) * TRACK_SPACING, MAX_TRACK_GAP);
    const borders = after[layer] + (before[layer + 1] ?? 0);
    return Math.ceil(Math.max(least, forCurves - borders, forTracks) + borders);
  });

  const lefts = new Float64Array(layerCount);
  for (let layer = 1; layer < layerCount; layer++)
    lefts[layer] = lefts[layer - 1] + Math.ceil(widths[layer - 1]) + gaps[layer - 1];
  if (flow.incremental) keepColumns(flow, graph, lefts, widths);
  const rights = lefts.map((left, layer) => left + widths[layer]);
  const risers = new Float64Array(tracks.length);
  risersAfter.forEach((list, layer) => {
    const from = rights[layer] + after[layer] + TRACK_MARGIN;
    const to = lefts[layer + 1] - before[layer + 1] - TRACK_MARGIN;
    const step = Math.min((to - from) / (trackCounts[layer] - 1 || 1), 2 * TRACK_SPACING);
    for (const { link } of list)
      risers[link] = (from + to) / 2 + (tracks[link] - (trackCounts[layer] - 1) / 2) * step;
  });
  return { lefts, rights, risers, isBusy, overhangs: [before[0], after[layerCount - 1]] };
}

/** Moves packed columns to where their nodes are now, as far as the gaps allow. Those on the right make the room. */
function keepColumns(
  { nodes }: Flow,
  { forward }: LayerGraph,
  lefts: Float64Array,
  widths: Float64Array,
): void {
  const shifts = Array.from(lefts, (): number[] => []);
  nodes.forEach(({ place, width }, node) => {
    const layer = forward.begins[node];
    if (place) shifts[layer].push(Math.round(place.x + (width - widths[layer]) / 2 - lefts[layer]));
  });
  const wanted = shifts.map((list) => list.sort((a, b) => a - b).at(list.length >> 1));
  let shift = wanted.find((own) => own !== undefined) ?? 0;
  wanted.forEach((own, layer) => (lefts[layer] += shift = Math.max(shift, own ?? shift)));
}
