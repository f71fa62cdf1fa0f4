import {
  createComponent,
  EnvironmentInjector,
  inject,
  InjectionToken,
  Injector,
  inputBinding,
  NgZone,
  reflectComponentType,
  type Signal,
  signal,
  type TemplateRef,
  type Type,
  type ViewContainerRef,
  type ViewRef,
} from '@angular/core';
import type { Block, HtmlTemplate, HtmlView, ShapeSettings, ViewState } from 'rxgraph';
import type { Observable } from 'rxjs';
import { uncheckedRunner } from './run-without-check';

/** The block that the surrounding view shows. It changes only with what places an anchor. */
export const ANCHORED_BLOCK = new InjectionToken<Signal<Block>>('the block of an rxgraph view');

/** The settings of the graph that say what shape a block has. */
export const SHAPE_SETTINGS = new InjectionToken<Signal<ShapeSettings>>('the shapes of an rxgraph view');

/** A directive on an `ng-template`. */
export interface Declared<Entity> {
  readonly template: TemplateRef<{ readonly $implicit: Entity; readonly selected: boolean }>;
  readonly container: ViewContainerRef;
}

interface View<Entity> {
  readonly ref: ViewRef;
  readonly nodes: readonly Node[];
  /** Checks this view, and no other. */
  readonly show: (entity: Entity, state: ViewState) => void;
  readonly destroy: () => void;
}

const sameShape = (a: Block, b: Block) =>
  a.anchors === b.anchors &&
  a.width === b.width &&
  a.height === b.height &&
  a.is === b.is &&
  a.style?.shape === b.style?.shape;
const differsBeyondPlace = (a: object, b: object) =>
  Object.keys({ ...a, ...b }).some(
    (field) => !/^(x|y|rect|points)$/.test(field) && a[field as never] !== b[field as never],
  );

/** Makes Angular's templates and components into templates for the core's HTML layers. */
export class Views {
  private gesturing = false;
  /** Refreshes that wait for the end of the gesture. */
  private readonly deferredRefreshes = new Set<() => void>();

  private readonly zone = inject(NgZone);
  private readonly runWithoutCheck = uncheckedRunner();

  constructor(
    gesturing$: Observable<boolean>,
    private readonly shapeSettings: Signal<ShapeSettings>,
  ) {
    gesturing$.subscribe((gesturing) => {
      this.gesturing = gesturing;
      if (!gesturing) for (const refresh of this.deferredRefreshes) refresh();
    });
  }

  ofTemplate<Entity extends object>({ template, container }: Declared<Entity>): HtmlTemplate<Entity> {
    return this.templateOf(container, (providers, first) => {
      // No signals: writing one would have Angular schedule a check of its own.
      const context = { $implicit: first, selected: false };
      const view = template.createEmbeddedView(context, Injector.create({ providers }));
      return {
        ref: view,
        nodes: view.rootNodes as Node[],
        show: (entity, { selected }) => {
          Object.assign(context, { $implicit: entity, selected });
          view.detectChanges();
        },
        destroy: () => view.destroy(),
      };
    });
  }

  /** The component is given whichever of the inputs `block` and `selected` it has. */
  ofComponent(type: Type<unknown>, container: ViewContainerRef): HtmlTemplate<Block> {
    const inputs = reflectComponentType(type)?.inputs.map(({ templateName }) => templateName);
    return this.templateOf(container, (providers, first) => {
      const injector = Injector.create({ providers, parent: container.injector });
      // Bound, since `setInput` would mark every ancestor for a check.
      const values = { block: first, selected: false };
      const bindings = (['block', 'selected'] as const)
        .filter((name) => inputs?.includes(name))
        .map((name) => inputBinding(name, () => values[name]));
      const component = createComponent(type, {
        environmentInjector: injector.get(EnvironmentInjector),
        elementInjector: injector,
        bindings,
      });
      return {
        ref: component.hostView,
        nodes: [component.location.nativeElement as Node],
        show: (block, { selected }) => {
          Object.assign(values, { block, selected });
          component.hostView.detectChanges();
        },
        destroy: () => component.destroy(),
      };
    });
  }

  private templateOf<Entity extends object>(
    container: ViewContainerRef,
    create: (providers: Parameters<typeof Injector.create>[0]['providers'], first: Entity) => View<Entity>,
  ): HtmlTemplate<Entity> {
    return (element, first, state) =>
      this.runWithoutCheck(() => {
        const block = signal(first as Block, { equal: sameShape });
        const view = create(
          [
            { provide: ANCHORED_BLOCK, useValue: block },
            { provide: SHAPE_SETTINGS, useValue: this.shapeSettings },
          ],
          first,
        );
        try {
          element.append(...view.nodes);
          // Now, not at the next check: the canvas stops painting this entity in this very frame.
          view.show(first, state);
          adopt(container, view.ref);
        } catch (error) {
          view.destroy();
          throw error;
        }
        const show = (entity: Entity, next: ViewState) => (
          block.set(entity as Block),
          view.show(entity, next)
        );
        return this.follow({ ...view, show }, first, state);
      });
  }

  /** With zone.js, a new value in any signal input has the whole app checked, so there a mere move shows on the drop. */
  private follow<Entity extends object>(
    view: View<Entity>,
    entity: Entity,
    state: ViewState,
  ): HtmlView<Entity> {
    const waits = this.zone instanceof NgZone;
    const refresh = () => {
      this.deferredRefreshes.delete(refresh);
      view.show(entity, state);
    };
    return {
      update: (next, nextState) => {
        const onlyMoved = () => state.selected === nextState.selected && !differsBeyondPlace(entity, next);
        const later = waits && this.gesturing && onlyMoved();
        [entity, state] = [next, nextState];
        if (later) this.deferredRefreshes.add(refresh);
        else refresh();
      },
      destroy: () => {
        this.deferredRefreshes.delete(refresh);
        view.destroy();
      },
    };
  }
}

/**
 * Hands a view to a container, and leaves its nodes where they are. This comes after the view's first check,
 * since with zone.js inserting an unchecked view has the whole app checked.
 */
function adopt(container: ViewContainerRef, view: ViewRef): void {
  const anchor = container.element.nativeElement as ChildNode;
  const { parentNode, nextSibling } = anchor;
  // Angular moves the nodes to the anchor only if that has a parent.
  anchor.remove();
  container.insert(view);
  parentNode?.insertBefore(anchor, nextSibling);
}
