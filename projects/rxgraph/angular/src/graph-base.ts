import {
  afterRenderEffect,
  booleanAttribute,
  computed,
  contentChild,
  contentChildren,
  DestroyRef,
  Directive,
  effect,
  ElementRef,
  ErrorHandler,
  inject,
  input,
  type OnChanges,
  signal,
  type Signal,
  type SimpleChanges,
  untracked,
  viewChild,
  ViewContainerRef,
} from '@angular/core';
import {
  type Block,
  type Connection,
  type CoreLayer,
  type GraphCore,
  GraphError,
  type Group,
  htmlGroups,
  htmlLabels,
  type HtmlTemplate,
  type Id,
  type Kind,
  type LayerOf,
  type Settings,
} from 'rxgraph';
import { fillParent } from 'rxgraph/toolkit';
import { BehaviorSubject, combineLatest, distinctUntilChanged, type Observable, switchMap } from 'rxjs';
import { RxgBlock } from './block';
import { BlockComponents, type RxgBlockComponent } from './block-components';
import { RxgConnectionLabel } from './connection-label';
import { DEFAULT_SETTINGS } from './defaults';
import { type Binding, RxgGraphOutputs } from './graph-outputs';
import { RxgGroup } from './group';
import { exposeToHarness } from './harness-hooks';
import { InputSync } from './input-sync';
import { keepLayer, keepLayers } from './keep-layer';
import { Views } from './views';

/** All that `<rxg-graph>` and `<rxg-graph-core>` share. `T` is the class of graph that is shown. */
@Directive()
export abstract class RxgGraphBase<B, C, G, T extends GraphCore<B, C, G>>
  extends RxgGraphOutputs<B, C, G>
  implements OnChanges
{
  /** A core graph of your own to show. It is yours to destroy, and `provideRxGraph` does not set it up. */
  // eslint-disable-next-line @angular-eslint/no-input-rename -- The property `graph` is the one in use, given or not.
  readonly given = input<T | null | undefined>(undefined, { alias: 'graph' });
  /** The blocks. Only those whose object differs from the previous input are changed. */
  readonly blocks = input<readonly Block<B>[] | null>();
  /** The connections, applied as `blocks` are. One with no id gets one from its ends. */
  readonly connections = input<readonly Connection<C>[] | null>();
  /** The groups, applied as `blocks` are. */
  readonly groups = input<readonly Group<G>[] | null>();
  /** Laid over the provided defaults. A setting that a later value leaves out goes back to its default. */
  readonly settings = input<Partial<Settings<B, G>> | null>();
  /** Features and other layers to keep in the graph. One that stays in a new list is left as it is. */
  readonly layers = input<readonly LayerOf<T>[] | null>();
  /** A component per value of `is`, with `'*'` for all the rest. A template of the same name comes first. */
  readonly components = input<Readonly<Record<string, RxgBlockComponent>> | null>();
  /** Brings the whole graph into view when it first has something to show. */
  readonly fit = input(false, { transform: booleanAttribute });

  private readonly errorHandler = inject(ErrorHandler);
  private readonly defaults = inject(DEFAULT_SETTINGS) as Partial<Settings<B, G>>;
  private readonly own = this.createGraph(this.defaults);
  /** @internal */
  protected readonly binding$ = new BehaviorSubject(bindingOf<B, C, G>(this.own));

  /** The ids of what is selected. */
  readonly selection: Signal<Readonly<Record<Kind, ReadonlySet<Id>>>> = this.watch(({ selection }) =>
    combineLatest({
      blocks: selection.blocks.ids$,
      connections: selection.connections.ids$,
      groups: selection.groups.ids$,
    }),
  );
  /** The camera's position, scale and size. Reading it in a template has that checked on every move. */
  readonly camera = this.watch(({ camera }) => camera.state$);
  /** How much detail the present scale shows. */
  readonly level = this.watch(({ camera }) => camera.level$);

  private readonly stage = viewChild.required<ElementRef<HTMLElement>>('stage');
  private readonly container = viewChild.required('components', { read: ViewContainerRef });
  private readonly blockDirectives = contentChildren(RxgBlock);
  private readonly groupDirective = contentChild(RxgGroup);
  private readonly labelDirective = contentChild(RxgConnectionLabel);
  private readonly views = new Views(
    this.binding$.pipe(switchMap(({ graph }) => graph.gesturing$)),
    this.watch(({ settings$ }) =>
      settings$.pipe(distinctUntilChanged((a, b) => a.shapes === b.shapes && a.looks === b.looks)),
    ),
  );
  private readonly madeTemplates = new WeakMap<RxgBlock, HtmlTemplate<Block>>();
  private readonly templates = computed(
    () =>
      new Map(this.blockDirectives().map((directive) => [directive.is() || '*', this.templateOf(directive)])),
  );
  private readonly blockComponents = new BlockComponents(
    (type) => this.views.ofComponent(type, this.container()),
    (error) => this.report(error),
  );
  /** The settings that the input has set, which go back to their defaults once it leaves them out. */
  private applied: (keyof Settings)[] = [];
  private fitted = false;

  constructor() {
    super();
    const { zone } = this;
    const graph = (): T => this.graph;
    const blocks = keepLayer<B, C, G>(graph, () =>
      this.blockComponents.layerOf<B>(({ is }) => this.viewOf(is) ?? this.viewOf('*')),
    );
    effect(() => {
      this.templates();
      this.components();
      this.blockComponents.loaded();
      zone.runOutsideAngular(blocks.invalidate);
    });
    keepLayer<B, C, G>(graph, () => {
      const directive = this.groupDirective();
      return directive && htmlGroups<G>(this.views.ofTemplate(directive));
    });
    keepLayer<B, C, G>(graph, () => {
      const directive = this.labelDirective();
      return (
        directive && htmlLabels<C>(this.views.ofTemplate(directive), { unlabelled: directive.unlabelled() })
      );
    });
    keepLayers(graph, () => (this.layers() ?? []) as readonly CoreLayer<B, C, G>[]);
    this.binding$.pipe(switchMap(({ graph }) => graph.errors$)).subscribe((error) => this.report(error));
    // A shared document arrives through no input.
    this.binding$
      .pipe(switchMap(({ graph }) => graph.changes$))
      .subscribe(({ isRemote }) => isRemote && untracked(() => this.fitOnce(this.graph)));

    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterRenderEffect((onCleanup) => {
      const filling = zone.runOutsideAngular(() => fillParent(host));
      onCleanup(() => filling.unsubscribe());
    });
    // This does not run on a server, where the graph holds its data and shows nothing.
    afterRenderEffect((onCleanup) => {
      const [shown, { nativeElement: stage }] = [this.graph, this.stage()];
      untracked(() => zone.runOutsideAngular(() => shown.attach(stage)));
      const root = stage.querySelector('[data-rxg-root]');
      // Another view may have taken a graph of the app's own by then.
      onCleanup(() => root?.parentNode === stage && shown.detach());
    });
    exposeToHarness(graph);
    inject(DestroyRef).onDestroy(() => {
      this.binding$.value.sync.destroy();
      this.own.destroy();
      // Lets go of a graph that lives on.
      this.binding$.next(bindingOf(this.own));
    });
  }

  /** The core graph, for everything that has no input or output. Reading it is reading a signal. */
  get graph(): T {
    return this.given() ?? this.own;
  }

  /** Gives the graph the page's focus, and so the keys. */
  focus(): void {
    this.stage().nativeElement.querySelector<HTMLElement>('[data-rxg-root]')?.focus({ preventScroll: true });
  }

  ngOnChanges(changes: SimpleChanges): void {
    const { graph, binding$ } = this;
    const isNew = graph !== binding$.value.graph;
    if (isNew) {
      binding$.value.sync.destroy();
      binding$.next(bindingOf(graph));
      this.fitted = false;
    }
    if (changes['settings'] ?? isNew) {
      if (isNew) this.applied = [];
      const dropped = this.applied.map(
        (name) => [name, graph === this.own ? this.defaults[name] : undefined] as const,
      );
      this.attempt(() => {
        graph.updateSettings({ ...Object.fromEntries(dropped), ...this.settings() });
        this.applied = Object.keys(this.settings() ?? {}) as (keyof Settings)[];
      });
    }
    this.attempt(() => {
      binding$.value.sync.apply({
        blocks: this.blocks() ?? undefined,
        connections: this.connections() ?? undefined,
        groups: this.groups() ?? undefined,
      });
      this.fitOnce(graph);
    });
  }

  /** @internal */
  protected abstract createGraph(settings: Partial<Settings<B, G>>): T;

  private fitOnce(graph: GraphCore<B, C, G>): void {
    if (!this.fit() || this.fitted || !(graph.blocks.size || graph.groups.size)) return;
    this.fitted = true;
    graph.camera.zoomTo('all');
  }

  private attempt(apply: () => void): void {
    try {
      this.zone.runOutsideAngular(apply);
    } catch (error) {
      if (!(error instanceof GraphError)) throw error;
      this.report(error);
    }
  }

  private report(error: GraphError): void {
    if (this.errors.observed) this.errors.next(error);
    else this.errorHandler.handleError(error);
  }

  /**
   * Writing a signal that no template reads starts no change detection, so these cost nothing until used.
   * @internal
   */
  protected watch<Value>(pick: (graph: T) => Observable<Value>): Signal<Value> {
    const state = signal(undefined as Value);
    this.binding$
      .pipe(switchMap(({ graph }) => pick(graph as T)))
      .subscribe((value) => untracked(() => state.set(value)));
    return state.asReadonly();
  }

  private viewOf(is = '*'): HtmlTemplate<Block> | undefined {
    const components = this.components() ?? {};
    return (
      this.templates().get(is) ??
      (Object.hasOwn(components, is) ? this.blockComponents.get(components[is], is) : undefined)
    );
  }

  private templateOf(directive: RxgBlock): HtmlTemplate<Block> {
    const template = this.madeTemplates.get(directive) ?? this.views.ofTemplate(directive);
    this.madeTemplates.set(directive, template);
    return template;
  }
}

function bindingOf<B, C, G>(graph: GraphCore<B, C, G>): Binding<B, C, G> {
  return { graph, sync: new InputSync(graph) };
}

/** The `<rxg-graph>` or `<rxg-graph-core>` round the caller. */
export function injectGraphView<B, C, G>(): { readonly graph: GraphCore<B, C, G> } {
  return inject<RxgGraphBase<B, C, G, GraphCore<B, C, G>>>(RxgGraphBase);
}
