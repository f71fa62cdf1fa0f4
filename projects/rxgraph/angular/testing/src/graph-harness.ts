import { type BaseHarnessFilters, ComponentHarness, HarnessPredicate } from '@angular/cdk/testing';
import { type RxgBlockFilters, RxgBlockHarness } from './block-harness';
import { middleOf, Pointer } from './pointer';

/** An `<rxg-graph>`, which needs a size to show anything. Each method waits for the graph to settle. */
export class RxgGraphHarness extends ComponentHarness {
  /** Either component. */
  static hostSelector = 'rxg-graph, rxg-graph-core';

  /** Finds a graph by the CDK's usual `selector` or `ancestor`. */
  static with(filters: BaseHarnessFilters = {}): HarnessPredicate<RxgGraphHarness> {
    return new HarnessPredicate(RxgGraphHarness, filters);
  }

  private readonly root = this.locatorFor('[data-rxg-root]');

  /** The blocks that are shown as HTML: those with a template, in or near the view, at the detailed level. */
  async getBlocks(filters: RxgBlockFilters = {}): Promise<RxgBlockHarness[]> {
    await this.settle();
    return this.locatorForAll(RxgBlockHarness.with(filters))();
  }

  /** Rejects if there is none. */
  async getBlock(filters: RxgBlockFilters): Promise<RxgBlockHarness> {
    await this.settle();
    return this.locatorFor(RxgBlockHarness.with(filters))();
  }

  /** Turns the wheel over the middle: in for a positive number of notches, and out for a negative one. */
  async zoom(notches: number): Promise<void> {
    const root = await this.root();
    const { x, y } = await middleOf(root);
    const turn = {
      clientX: x,
      clientY: y,
      deltaX: 0,
      deltaY: -120 * Math.sign(notches),
      deltaMode: 0,
      ctrlKey: true,
    };
    for (let notch = 0; notch < Math.abs(notches); notch++) await root.dispatchEvent('wheel', turn);
    await this.settle();
  }

  private async settle(): Promise<void> {
    await new Pointer(await this.host(), await this.root()).settle();
  }
}
