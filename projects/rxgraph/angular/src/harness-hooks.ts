import { afterNextRender, ElementRef, inject } from '@angular/core';
import type { GraphCore } from 'rxgraph';

let count = 0;
const graphs = new WeakMap<HTMLElement, () => Pick<GraphCore, 'whenSettled'>>();

/** One getter for all hosts: V8 keeps the first in a table that they share, and with it all that it closes over. */
function settled(this: HTMLElement): Promise<void> | undefined {
  return graphs.get(this)?.().whenSettled();
}

/** A harness can reach nothing but the DOM. This lets it wait for the graph, and find a block's graph from the block. */
export function exposeToHarness(graphOf: () => Pick<GraphCore, 'whenSettled'>): void {
  const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  afterNextRender(() => {
    const id = String(count++);
    host.setAttribute('data-rxg-graph', id);
    // It is inherited, so it can be read on any block.
    (host.firstElementChild as HTMLElement).style.setProperty('--rxg-graph-id', id);
    graphs.set(host, graphOf);
    Object.defineProperty(host, 'ɵsettled', { get: settled });
  });
}
