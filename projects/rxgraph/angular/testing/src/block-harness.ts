import {
  type BaseHarnessFilters,
  ContentContainerComponentHarness,
  HarnessPredicate,
} from '@angular/cdk/testing';
import type { Id, Point } from 'rxgraph';
import { middleOf, Pointer } from './pointer';

/** Which blocks to find. */
export interface RxgBlockFilters extends BaseHarnessFilters {
  /** Compared as text, since it is read from an attribute. */
  readonly id?: Id;
  /** All the text in the block's HTML, or a pattern for it. */
  readonly text?: string | RegExp;
  /** Only those that are selected, or only those that are not. */
  readonly selected?: boolean;
}

/** A block that is shown as HTML. It also loads the harnesses of what is inside it. */
export class RxgBlockHarness extends ContentContainerComponentHarness {
  /** The element that the graph places for each HTML block. */
  static hostSelector = '[data-rxg-block]:not([data-rxg-unseen])';

  /** Finds blocks by id, text or selection. */
  static with(filters: RxgBlockFilters = {}): HarnessPredicate<RxgBlockHarness> {
    return new HarnessPredicate(RxgBlockHarness, filters)
      .addOption('id', filters.id, async (block, id) => (await block.getId()) === String(id))
      .addOption('text', filters.text, (block, text) => HarnessPredicate.stringMatches(block.getText(), text))
      .addOption(
        'selected',
        filters.selected,
        async (block, wanted) => (await block.isSelected()) === wanted,
      );
  }

  /** The block's id, as text even if it is a number. */
  async getId(): Promise<string> {
    return (await (await this.host()).getAttribute('data-rxg-block')) as string;
  }

  /** All the text in the block's HTML, trimmed. */
  async getText(): Promise<string> {
    return (await this.host()).text();
  }

  /** Whether the block is in the selection, as of the last frame. */
  async isSelected(): Promise<boolean> {
    return (await (await this.host()).getAttribute('data-selected')) !== null;
  }

  /** Clicks the block itself, whatever control is in its middle. */
  async click(keys: { readonly shiftKey?: boolean } = {}): Promise<void> {
    await (await this.pointer()).trace([await middleOf(await this.host())], keys);
  }

  /** In screen pixels. Guides and the grid take effect as they do for a user. */
  async dragBy({ x, y }: Point): Promise<void> {
    const from = await middleOf(await this.host());
    await (await this.pointer()).trace([from, { x: from.x + x, y: from.y + y }]);
  }

  /** Drags from the `rxgAnchor` with the id `from` to the one of `target` with the id `to`, or else to its middle. */
  async connectTo(
    target: RxgBlockHarness,
    { from, to }: { readonly from: Id; readonly to?: Id },
  ): Promise<void> {
    await (await this.pointer()).trace([await this.placeOf(from), await target.placeOf(to)]);
  }

  private async placeOf(anchorId: Id | undefined): Promise<Point> {
    const selector = `[data-rxg-anchor=${JSON.stringify(String(anchorId))}]`;
    return middleOf(await (anchorId === undefined ? this.host() : this.locatorFor(selector)()));
  }

  /** A harness cannot look upwards, so its graph is found from the document, as the one that holds it. */
  private async pointer(): Promise<Pointer> {
    const page = this.documentRootLocatorFactory();
    const graphId = await (await this.host()).getCssValue('--rxg-graph-id');
    const graph = `[data-rxg-graph="${graphId.trim()}"]`;
    return new Pointer(await page.locatorFor(graph)(), await page.locatorFor(`${graph} [data-rxg-root]`)());
  }
}
