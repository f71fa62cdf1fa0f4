import type { GraphCore, Id, Target } from 'rxgraph';
import { inflate, intersects, worldOnScreen } from 'rxgraph/toolkit';
import type { Folding } from './folding';
import type { Label } from './label';
import type { LabelSource } from './label-source';
import type { RankedBlocks } from './ranked-blocks';
import { byImportance, type Ranked } from './ranking';

/** Of more selected or highlighted blocks than this, no screen could name all, so they take their turn by importance. */
const MAX_WANTED = 300;

/** The labels that must show: those of what is hovered, focused, selected or highlighted. */
export class WantedNames {
  hovered: Target | undefined;

  private blockIds: readonly Id[] | undefined;

  constructor(
    private readonly graph: GraphCore,
    private readonly blocks: RankedBlocks,
    private readonly folding: Folding,
    private readonly source: LabelSource,
  ) {}

  /** For when the selection, the highlight or the graph has changed. */
  invalidate(): void {
    this.blockIds = undefined;
  }

  staysWithoutHover({ kind, id }: Label): boolean {
    return kind === 'block' && !!this.blockIds?.includes(id);
  }

  /** Those in view, the most urgent first. */
  read(): Label[] {
    const { camera, focus, geometry, selection } = this.graph;
    const { scale } = camera.state;
    const view = inflate(worldOnScreen(camera.state), 100 / scale);
    const pointed = [this.hovered, focus.visible ? focus.target : undefined];
    const idsOf = (kind: Label['kind']) =>
      pointed.flatMap((target) => (target?.kind === kind ? target.id : []));
    const groupIds = selection.groups.ids.size > MAX_WANTED ? [] : selection.groups.ids;
    const blocks = [...new Set([...idsOf('block'), ...(this.blockIds ??= this.find())])].flatMap((id) => {
      const bounds = geometry.unfolded.boundsOf('blocks', id);
      return (bounds && intersects(bounds, view) && this.source.ofBlock(id, bounds, scale, false)) || [];
    });
    const groups = [...new Set([...idsOf('group'), ...groupIds])].flatMap((id) => {
      const frame = this.folding.shownFrameOf(id);
      return (frame && intersects(frame.rect, view) && this.source.ofGroup(frame, scale)) || [];
    });
    return [...blocks, ...groups];
  }

  private find(): Id[] {
    const { selection, highlight, blocks } = this.graph;
    const ranked = (id: Id): Ranked | [] => {
      const block = blocks.get(id);
      return block ? this.blocks.rank(block, 0) : [];
    };
    return [selection.blocks.ids, highlight.lit?.blocks].flatMap((ids) =>
      !ids || ids.size > MAX_WANTED
        ? []
        : [...ids]
            .flatMap(ranked)
            .sort(byImportance)
            .map(({ id }) => id),
    );
  }
}
