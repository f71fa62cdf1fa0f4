import type { TestElement } from '@angular/cdk/testing';
import type { Point } from 'rxgraph';

/** The mouse over one graph. Points are in the page's pixels. */
export class Pointer {
  constructor(
    private readonly host: TestElement,
    private readonly root: TestElement,
  ) {}

  /** Resolves once the graph has painted all that has happened, and its views are there. */
  async settle(): Promise<void> {
    await this.host.getProperty('ɵsettled');
  }

  /** Presses at the first point, moves through the rest, and releases. */
  async trace([first, ...rest]: readonly Point[], keys: { readonly shiftKey?: boolean } = {}): Promise<void> {
    const send = (type: string, { x, y }: Point) =>
      this.root.dispatchEvent(type, {
        clientX: x,
        clientY: y,
        button: 0,
        altKey: false,
        ctrlKey: false,
        metaKey: false,
        shiftKey: false,
        ...keys,
      });
    await send('pointerdown', first);
    for (const point of rest) await send('pointermove', point);
    await send('pointerup', rest.at(-1) ?? first);
    await this.settle();
  }
}

export async function middleOf(element: TestElement): Promise<Point> {
  const { left, top, width, height } = await element.getDimensions();
  return { x: left + width / 2, y: top + height / 2 };
}
