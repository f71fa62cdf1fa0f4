import { InjectionToken, Injector, type NgZone, type Signal, signal } from '@angular/core';
import type { Block, BlockTemplate } from 'rxgraph';
import type { RxgBlock, RxgBlockContext } from './block';

/** The block that the surrounding template shows. */
export const CURRENT_BLOCK = new InjectionToken<Signal<Block>>('the block of an rxgBlock template');

/** An `rxgBlock` as a template for the core's HTML layer. */
export function blockTemplateOf({ template, container }: RxgBlock, zone: NgZone): BlockTemplate {
  // Made inside the zone, so that timers started by the app's components are noticed as usual.
  return (element, first, firstState) =>
    zone.run(() => {
      const block = signal(first);
      const selected = signal(firstState.selected);
      const context: RxgBlockContext = {
        get $implicit() {
          return block();
        },
        get selected() {
          return selected();
        },
      };
      const injector = Injector.create({ providers: [{ provide: CURRENT_BLOCK, useValue: block }] });
      const view = container.createEmbeddedView(template, context, { injector });
      try {
        element.append(...(view.rootNodes as Node[]));
        // Now, not at the next check: the canvas stops painting this block in this very frame.
        view.detectChanges();
      } catch (error) {
        view.destroy();
        throw error;
      }
      return {
        update: (next, state) => {
          block.set(next);
          selected.set(state.selected);
          view.detectChanges();
        },
        destroy: () => view.destroy(),
      };
    });
}
