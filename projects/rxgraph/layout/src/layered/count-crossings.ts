import type { LayerGraph } from './layer-graph';
import type { LayerOrder } from './layer-walk';

/** The places of items in their layers. */
export type Places = Omit<LayerOrder, 'neighbours'>;

/**
 * Counts crossings between links with an accumulator tree (Barth, Jünger and Mutzel 2002). Segments do not cross each
 * other, so a link crosses as many of them as lie above one of its ends and not the other.
 */
export class CrossingCounter {
  /** By link: which of its head's ports it reaches, from the top. */
  private readonly headPorts: Int32Array;
  private readonly portCounts: Int32Array;
  /** By item: how many ports the items above it in its first layer have. */
  private readonly portsAbove: Int32Array;
  private readonly itemAt: Int32Array;
  private readonly tree: Int32Array;

  constructor(private readonly graph: LayerGraph) {
    const { kinds, forward, backward } = graph;
    const { starts, values } = forward.arriving;
    this.headPorts = new Int32Array(values.length);
    this.portCounts = new Int32Array(kinds.length);
    this.portsAbove = new Int32Array(kinds.length);
    this.itemAt = new Int32Array(kinds.length);
    this.tree = new Int32Array(values.length + 1);
    for (let item = 0; item < kinds.length; item++) {
      for (let i = starts[item]; i < starts[item + 1]; i++) {
        const isNewPort =
          i === starts[item] || backward.originShares[values[i]] !== backward.originShares[values[i - 1]];
        if (isNewPort) this.portCounts[item]++;
        this.headPorts[values[i]] = this.portCounts[item] - 1;
      }
    }
  }

  count(places: Places): number {
    let crossings = 0;
    for (let layer = 1; layer < this.graph.layerCount; layer++) crossings += this.countBefore(layer, places);
    return crossings;
  }

  private countBefore(layer: number, { firstPlaces, lastPlaces, passedFirst, passedLast }: Places): number {
    const { forward, backward } = this.graph;
    const { tree, portsAbove, headPorts, itemAt } = this;
    let ports = 0;
    for (let i = 0, count = this.sort(forward.beginning, layer, firstPlaces, passedFirst); i < count; i++) {
      portsAbove[itemAt[i]] = ports;
      ports += this.portCounts[itemAt[i]];
    }
    tree.fill(0, 0, ports + 1);

    const { starts, values } = backward.arriving;
    const heads = backward.origins;
    const tailShares = forward.originShares;
    let crossings = 0;
    let inserted = 0;
    for (
      let at = 0, count = this.sort(backward.beginning, layer - 1, lastPlaces, passedLast);
      at < count;
      at++
    ) {
      const tail = itemAt[at];
      // Links from one port do not cross, so all of them are counted before any is put in the tree.
      for (let i = starts[tail], uninserted = i; i < starts[tail + 1]; i++) {
        const link = values[i];
        crossings += inserted + Math.abs(passedLast[tail] - passedFirst[heads[link]]);
        for (let node = portsAbove[heads[link]] + headPorts[link] + 1; node; node &= node - 1)
          crossings -= tree[node];
        if (i + 1 < starts[tail + 1] && tailShares[values[i + 1]] === tailShares[link]) continue;
        for (; uninserted <= i; uninserted++, inserted++) {
          const other = values[uninserted];
          for (
            let node = portsAbove[heads[other]] + headPorts[other] + 1;
            node <= ports;
            node += node & -node
          )
            tree[node]++;
        }
      }
    }
    return crossings;
  }

  /** Lists the items that begin in a layer in `itemAt`, from the top, and returns how many they are. */
  private sort(
    { starts, values }: LayerGraph['forward']['beginning'],
    layer: number,
    places: Int32Array,
    passed: Int32Array,
  ): number {
    for (let i = starts[layer]; i < starts[layer + 1]; i++)
      this.itemAt[places[values[i]] - passed[values[i]]] = values[i];
    return starts[layer + 1] - starts[layer];
  }
}
