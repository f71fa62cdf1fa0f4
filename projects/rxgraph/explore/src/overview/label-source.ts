import type { Block, GraphCore, Group, Id, Rect } from 'rxgraph';
import { centerOf } from 'rxgraph/toolkit';
import type { Folding, Frame } from './folding';
import { type Label, LabelMaker } from './label';
import { GROUP_NAME_SCALE, labelDepthOf } from './own-name';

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
    const depth = text ? labelDepthOf(this.graph, block, text, scale) : undefined;
    if (!text || depth === undefined) return undefined;
    const at = { x: bounds.x + bounds.width / 2, y: bounds.y + depth };
    return this.maker.make({ kind: 'block', id, text, at }, isBold);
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
