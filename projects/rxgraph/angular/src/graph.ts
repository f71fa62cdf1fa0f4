import {
  afterNextRender,
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  contentChild,
  contentChildren,
  DestroyRef,
  effect,
  type ElementRef,
  ErrorHandler,
  inject,
  input,
  NgZone,
  type OnChanges,
  type SimpleChanges,
  untracked,
  viewChild,
} from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import {
  type Block,
  type Connection,
  Graph,
  GraphError,
  type Group,
  htmlBlocks,
  htmlLabels,
  type HtmlTemplate,
  type Settings,
} from 'rxgraph';
import { filter, map, type MonoTypeOperatorFunction, Observable, Subject } from 'rxjs';
import { RxgBlock } from './block';
import { RxgConnectionLabel } from './connection-label';
import { htmlTemplateOf } from './html-template';
import { InputSync } from './input-sync';

/** A graph. It fills its parent unless given a height; whatever else is put inside it lies over the canvas. */
@Component({
  selector: 'rxg-graph',
  exportAs: 'rxgGraph',
  template: '<div #stage class="rxg-stage"></div><ng-content />',
  styles: `
    :host {
      display: block;
      position: relative;
      height: 100%;
    }
    .rxg-stage {
      position: absolute;
      inset: 0;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RxgGraph<B = unknown, C = unknown, G = unknown> implements OnChanges {
  private readonly zone = inject(NgZone);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly errors = new Subject<GraphError>();

  /** The core graph, for everything that has no input or output. */
  readonly graph = new Graph<B, C, G>();
  private readonly sync = new InputSync(this.graph);

  readonly blocks = input<readonly Block<B>[] | null>();
  readonly connections = input<readonly Connection<C>[] | null>();
  readonly groups = input<readonly Group<G>[] | null>();
  readonly settings = input<Partial<Settings<B, G>> | null>();
  /** Brings the whole graph into view when it first has something to show. */
  readonly fit = input(false, { transform: booleanAttribute });

  /** Every change but those that came in through an input. */
  readonly graphChange = outputFromObservable(
    this.graph.changes$.pipe(
      filter(({ origin }) => origin !== 'input'),
      this.inZone(),
    ),
  );
  /** Bad inputs and `graph.errors$`. Unless this is bound, they go to Angular's `ErrorHandler`. */
  readonly graphError = outputFromObservable(this.errors.pipe(this.inZone()));
  readonly graphClick = outputFromObservable(this.graph.on('click').pipe(this.inZone()));
  readonly graphDblclick = outputFromObservable(this.graph.on('dblclick').pipe(this.inZone()));
  readonly graphContextmenu = outputFromObservable(this.graph.on('contextmenu').pipe(this.inZone()));
  readonly graphEnter = outputFromObservable(this.graph.on('enter').pipe(this.inZone()));
  readonly graphLeave = outputFromObservable(this.graph.on('leave').pipe(this.inZone()));
  readonly cameraChange = outputFromObservable(this.graph.on('camera-change').pipe(this.inZone()));
  readonly dragStart = outputFromObservable(this.graph.on('drag-start').pipe(this.inZone()));
  readonly dragMove = outputFromObservable(this.graph.on('drag-move').pipe(this.inZone()));
  readonly dragEnd = outputFromObservable(this.graph.on('drag-end').pipe(this.inZone()));
  readonly selectionChange = outputFromObservable(this.graph.on('selection-change').pipe(this.inZone()));
  readonly blockChange = outputFromObservable(this.graph.on('block-change').pipe(this.inZone()));
  readonly graphEdit = outputFromObservable(this.graph.on('edit').pipe(this.inZone()));
  readonly connectStart = outputFromObservable(this.graph.on('connect-start').pipe(this.inZone()));
  readonly connectDrop = outputFromObservable(this.graph.on('connect-drop').pipe(this.inZone()));
  /** Leaves out the moves that the `blocks` input made, so an echo is not echoed again. */
  readonly blocksGeometryChange = outputFromObservable(
    this.graph.on('blocks-geometry-change').pipe(
      map((event) => ({
        ...event,
        detail: { blocks: event.detail.blocks.filter((block) => !this.sync.placed(block.id)) },
      })),
      filter(({ detail }) => detail.blocks.length > 0),
      this.inZone(),
    ),
  );

  private readonly stage = viewChild.required<ElementRef<HTMLElement>>('stage');
  private readonly blockDirectives = contentChildren(RxgBlock);
  private readonly labelDirective = contentChild(RxgConnectionLabel);
  private readonly madeTemplates = new WeakMap<RxgBlock, HtmlTemplate<Block>>();
  private readonly templates = computed(
    () => new Map(this.blockDirectives().map((directive) => [directive.is(), this.templateOf(directive)])),
  );
  private fitted = false;

  constructor() {
    const { graph, zone } = this;
    const layer = graph.addLayer(
      htmlBlocks<B>(({ is }) => this.templates().get(is ?? '') ?? this.templates().get('')),
    );
    effect(() => {
      this.templates();
      zone.runOutsideAngular(() => layer.invalidate());
    });
    effect((onCleanup) => {
      const directive = this.labelDirective();
      const labels =
        directive &&
        untracked(() =>
          zone.runOutsideAngular(() => graph.addLayer(htmlLabels<C>(htmlTemplateOf(directive, zone)))),
        );
      onCleanup(() => labels?.remove());
    });
    graph.errors$.subscribe((error) => this.report(error));
    // This does not run on a server, where the graph holds its data and shows nothing.
    afterNextRender(() => zone.runOutsideAngular(() => graph.attach(this.stage().nativeElement)));
    inject(DestroyRef).onDestroy(() => graph.destroy());
  }

  /** Gives the graph the page's focus, and so the keys. */
  focus(): void {
    this.stage().nativeElement.querySelector<HTMLElement>('[data-rxg-root]')?.focus({ preventScroll: true });
  }

  ngOnChanges(changes: SimpleChanges): void {
    const { graph } = this;
    const attempt = (apply: () => void) => {
      try {
        this.zone.runOutsideAngular(apply);
      } catch (error) {
        if (!(error instanceof GraphError)) throw error;
        this.report(error);
      }
    };
    if (changes['settings']) {
      const dropped = Object.keys((changes['settings'].previousValue as object | null) ?? {}).map(
        (name) => [name, undefined] as const,
      );
      attempt(() => graph.updateSettings({ ...Object.fromEntries(dropped), ...this.settings() }));
    }
    attempt(() => {
      this.sync.apply({
        blocks: this.blocks() ?? undefined,
        connections: this.connections() ?? undefined,
        groups: this.groups() ?? undefined,
      });
      if (!this.fit() || this.fitted || !(graph.blocks.size || graph.groups.size)) return;
      this.fitted = true;
      graph.camera.zoomTo('all');
    });
  }

  private report(error: GraphError): void {
    if (this.errors.observed) this.errors.next(error);
    else this.errorHandler.handleError(error);
  }

  private templateOf(directive: RxgBlock): HtmlTemplate<Block> {
    const template = this.madeTemplates.get(directive) ?? htmlTemplateOf(directive, this.zone);
    this.madeTemplates.set(directive, template);
    return template;
  }

  /** The graph runs outside the zone. Only an output that is bound subscribes, and so enters it. */
  private inZone<T>(): MonoTypeOperatorFunction<T> {
    return (source$) =>
      new Observable((subscriber) =>
        source$.subscribe((value) => this.zone.run(() => subscriber.next(value))),
      );
  }
}
