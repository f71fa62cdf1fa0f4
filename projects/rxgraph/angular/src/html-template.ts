import {
  InjectionToken,
  Injector,
  type NgZone,
  type Signal,
  signal,
  type TemplateRef,
  type ViewContainerRef,
} from '@angular/core';
import type { HtmlTemplate } from 'rxgraph';

/** The entity that the surrounding template shows. */
export const CURRENT_ENTITY = new InjectionToken<Signal<unknown>>('the entity of an rxgraph template');

interface Declared<Entity> {
  readonly template: TemplateRef<{ readonly $implicit: Entity; readonly selected: boolean }>;
  readonly container: ViewContainerRef;
}

/** An `ng-template` as a template for one of the core's HTML layers. */
export function htmlTemplateOf<Entity>(
  { template, container }: Declared<Entity>,
  zone: NgZone,
): HtmlTemplate<Entity> {
  // Made inside the zone, so that timers started by the app's components are noticed as usual.
  return (element, first, firstState) =>
    zone.run(() => {
      const entity = signal(first);
      const selected = signal(firstState.selected);
      const context = {
        get $implicit() {
          return entity();
        },
        get selected() {
          return selected();
        },
      };
      const injector = Injector.create({ providers: [{ provide: CURRENT_ENTITY, useValue: entity }] });
      const view = container.createEmbeddedView(template, context, { injector });
      try {
        element.append(...(view.rootNodes as Node[]));
        // Now, not at the next check: the canvas stops painting this entity in this very frame.
        view.detectChanges();
      } catch (error) {
        view.destroy();
        throw error;
      }
      return {
        update: (next, state) => {
          entity.set(next);
          selected.set(state.selected);
          view.detectChanges();
        },
        destroy: () => view.destroy(),
      };
    });
}
