import type { Block, GraphCore, Group, Id, Rect } from 'rxgraph';
import { centerOf } from 'rxgraph/toolkit';
import type { Folding, Frame } from './folding';
import { type Label, LabelMaker } from './label';
import { GROUP_NAME_SCALE, showsOwnName } from './own-name';

/** Makes the label of a block or a group, unless it needs none. */
export class LabelSource {
  maker: LabelMaker;

  constructor(
    private readonly graph: GraphCore,
    private readonly folding: Folding,
    private readonly nameOf: (entity: Block | Group, kind: Label['kind']) => string,
  ) {
    this.maker = new LabelMaker(graph.theme);
  }

  /** @param bounds Where the block is shown, or would be if its group were not folded. */
  ofBlock(id: Id, bounds: Rect, scale: number, isBold: boolean): Label | undefined {
    const block = this.graph.blocks.get(id);
    const text = block && this.nameOf(block, 'block');
    if (!text || showsOwnName(this.graph, block, text, scale)) return undefined;
    return this.maker.make({ kind: 'block', id, text, at: centerOf(bounds) }, isBold);
  }

  ofGroup({ group, rect, count }: Frame, scale: number): Label | undefined {
    const { id } = group;
    const isFolded = this.folding.folded.has(id);
    const showsName = scale >= GROUP_NAME_SCALE && this.graph.camera.level !== 'minimalistic';
    const text = showsName ? '' : this.nameOf(group, 'group');
    if (!text) return undefined;
    const place =
      isFolded || group.collapsed
        ? { at: centerOf(rect), count, boxWidth: rect.width }
        : { at: rect, frame: rect };
    return this.maker.make({ kind: 'group', id, text, ...place }, true);
  }
}
