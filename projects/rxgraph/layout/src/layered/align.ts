import type { Work } from '../problem';
import { bucketsOf, range, topologicalOrder } from './arcs';
import type { Attachments } from './attachments';
import { type LayerGraph, LOWER_BORDER, type Pass, UPPER_BORDER } from './layer-graph';
import type { LayerOrder } from './layer-walk';
import type { Separations } from './separations';

/** Items that lie in one line: each is `shifts` below the first of its chain, its root. */
interface Chains {
  readonly roots: Int32Array;
  readonly shifts: Float64Array;
}

/**
 * The height of each item's middle (Brandes and Köpf 2001). Items are aligned with their median neighbours in four ways,
 * and the four results are balanced, which keeps chains straight and centres a parent on its children.
 */
export function* alignItems(
  graph: LayerGraph,
  order: LayerOrder,
  attachments: Attachments,
  separations: Separations,
): Work<Float64Array> {
  const isMinor = minorLinks(graph);
  const results: { heights: Float64Array; way: number; top: number; bottom: number }[] = [];
  for (const pass of [graph.forward, graph.backward]) {
    const medians = medianLinks(graph, pass, order, isMinor);
    for (const way of [1, -1] as const) {
      yield results.length / 4;
      const heights = compact(
        graph,
        chainsOf(graph, pass, way, order, medians, attachments),
        separations,
        way,
      );
      const top = heights.reduce(
        (least, height, item) => Math.min(least, height - attachments.above[item]),
        Infinity,
      );
      const bottom = heights.reduce(
        (most, height, item) => Math.max(most, height + attachments.below[item]),
        -Infinity,
      );
      results.push({ heights, way, top, bottom });
    }
  }
  const narrowest = results.reduce((a, b) => (a.bottom - a.top <= b.bottom - b.top ? a : b));
  const [a, b, c, d] = results.map(({ heights, way, top, bottom }) => {
    const shift = way > 0 ? narrowest.top - top : narrowest.bottom - bottom;
    return heights.map((height) => height + shift);
  });
  // The mean of the two middle values.
  return a.map(
    (_, i) =>
      (a[i] + b[i] + c[i] + d[i] - Math.min(a[i], b[i], c[i], d[i]) - Math.max(a[i], b[i], c[i], d[i])) / 2,
  );
}

/** By link: 1 for the end of a long edge at a node that has a short one there too. The short ones make the chains. */
function minorLinks({ forward, backward, isLong }: LayerGraph): Uint8Array {
  const isMinor = new Uint8Array(isLong.length);
  for (const { origins } of [forward, backward]) {
    const hasShort = new Uint8Array(forward.begins.length);
    isLong.forEach((long, link) => long || (hasShort[origins[link]] = 1));
    isLong.forEach((long, link) => long && hasShort[origins[link]] && (isMinor[link] = 1));
  }
  return isMinor;
}

/** By twice the item, its upper median link, and after it the lower; -1 for none, or one that crosses a segment. */
function medianLinks(graph: LayerGraph, pass: Pass, order: LayerOrder, isMinor: Uint8Array): Int32Array {
  const { origins, originShares, step } = pass;
  const [places, passedOrigin, passedOwn] =
    step > 0
      ? [order.lastPlaces, order.passedLast, order.passedFirst]
      : [order.firstPlaces, order.passedFirst, order.passedLast];
  const { starts, values } = pass.arriving;
  const medians = new Int32Array(2 * graph.kinds.length).fill(-1);
  const byHeight = (a: number, b: number) =>
    places[origins[a]] - places[origins[b]] || originShares[a] - originShares[b];
  const links: number[] = [];
  for (let item = 0; item < graph.kinds.length; item++) {
    links.length = 0;
    for (let i = starts[item]; i < starts[item + 1]; i++) if (!isMinor[values[i]]) links.push(values[i]);
    if (links.length > 1) links.sort(byHeight);
    for (let lower = 0; lower < 2 && links.length; lower++) {
      const link = links[(links.length - 1 + lower) >> 1];
      if (passedOrigin[origins[link]] === passedOwn[item]) medians[2 * item + lower] = link;
    }
  }
  return medians;
}

/** @param way 1 to go through each layer from the top down, and -1 from the bottom up. */
function chainsOf(
  graph: LayerGraph,
  pass: Pass,
  way: 1 | -1,
  order: LayerOrder,
  medians: Int32Array,
  { tailOffsets, headOffsets }: Attachments,
): Chains {
  const { beginning, origins, step } = pass;
  const [originPlaces, places, passed] =
    step > 0
      ? [order.lastPlaces, order.firstPlaces, order.passedFirst]
      : [order.firstPlaces, order.lastPlaces, order.passedLast];
  const [roots, shifts, items] = [
    range(places.length),
    new Float64Array(places.length),
    new Int32Array(places.length),
  ];
  for (
    let layer = step > 0 ? 0 : graph.layerCount - 1;
    layer >= 0 && layer < graph.layerCount;
    layer += step
  ) {
    const from = beginning.starts[layer];
    const to = beginning.starts[layer + 1];
    for (let i = from; i < to; i++)
      items[places[beginning.values[i]] - passed[beginning.values[i]]] = beginning.values[i];
    for (let i = 0, reached = -Infinity; i < to - from; i++) {
      const item = items[way > 0 ? i : to - from - 1 - i];
      for (let turn = 0; turn < 2 && roots[item] === item; turn++) {
        const link = medians[2 * item + (way > 0 ? turn : 1 - turn)];
        if (link < 0 || way * originPlaces[origins[link]] <= reached) continue;
        reached = way * originPlaces[origins[link]];
        roots[item] = roots[origins[link]];
        shifts[item] = shifts[origins[link]] + step * (tailOffsets[link] - headOffsets[link]);
      }
    }
  }
  return { roots, shifts };
}

/**
 * Packs the chains towards the top, or with `way` -1 the bottom, and then lets each settle on those that follow it. Longest
 * paths over the chains do the work of the paper's classes, and so avoid the fault that its erratum describes.
 */
function compact(
  { kinds }: LayerGraph,
  { roots, shifts }: Chains,
  separations: Separations,
  way: 1 | -1,
): Float64Array {
  const [before, after] =
    way > 0 ? [separations.tails, separations.heads] : [separations.heads, separations.tails];
  const arcs = {
    nodeCount: roots.length,
    tails: before.map((item) => roots[item]),
    heads: after.map((item) => roots[item]),
  };
  const gaps = separations.gaps.map((gap, arc) => gap + way * (shifts[before[arc]] - shifts[after[arc]]));
  const following = bucketsOf(arcs.tails, roots.length);
  const { starts, values } = following;
  const order = topologicalOrder(arcs, following);
  const depths = new Float64Array(roots.length);
  for (const root of order)
    for (let i = starts[root]; i < starts[root + 1]; i++)
      depths[arcs.heads[values[i]]] = Math.max(depths[arcs.heads[values[i]]], depths[root] + gaps[values[i]]);
  for (const root of order.reverse()) {
    // The border that closes a group stays with its members.
    if (starts[root] === starts[root + 1] || kinds[root] === (way > 0 ? LOWER_BORDER : UPPER_BORDER))
      continue;
    depths[root] = Infinity;
    for (let i = starts[root]; i < starts[root + 1]; i++)
      depths[root] = Math.min(depths[root], depths[arcs.heads[values[i]]] - gaps[values[i]]);
  }
  return shifts.map((shift, item) => way * depths[roots[item]] + shift);
}
