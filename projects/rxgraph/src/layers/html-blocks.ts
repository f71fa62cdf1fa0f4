import { merge } from 'rxjs';
import type { Camera } from '../camera/camera';
import { worldOnScreen } from '../camera/view';
import { inflate, intersects } from '../geometry/rect';
import type { Block, Id } from '../model/entities';
import { show } from '../model/graph-error';
import { lookUp } from '../model/settings';
import type { Geometry } from '../scene/geometry';
import type { Selection } from '../selection/selection';
import type { Collection } from '../store/collection';
import type { HtmlLayerOf, LayerContextOf } from './layer';

/** What an HTML block shows besides its data. */
export interface BlockViewState {
  readonly selected: boolean;
}

/** The app's side of one HTML block. */
export interface BlockView<Meta = unknown> {
  /** Runs on the frame after the block or its state has changed. */
  update?(block: Block<Meta>, state: BlockViewState): void;
  destroy?(): void;
}

/** Fills `element`, which is placed, sized and stacked for it. */
export type BlockTemplate<Meta = unknown> = (
  element: HTMLElement,
  block: Block<Meta>,
  state: BlockViewState,
) => BlockView<Meta> | void;

/** A template per value of `is`, with `'*'` for all the rest, or a function that picks one. */
export type BlockTemplates<Meta = unknown> =
  Readonly<Record<string, BlockTemplate<Meta>>> | ((block: Block<Meta>) => BlockTemplate<Meta> | undefined);

/** As much of a graph as this layer reads. */
interface Source<Meta> {
  readonly blocks: Collection<Block<Meta>>;
  readonly selection: Pick<Selection<Meta>, 'blocks'>;
  readonly camera: Camera;
  readonly geometry: Geometry;
}

interface Mounted<Meta> {
  readonly element: HTMLElement;
  readonly template: BlockTemplate<Meta>;
  view: BlockView<Meta> | undefined;
  block: Block<Meta>;
  selected: boolean;
  zIndex: number;
}

/** Screen pixels round the viewport within which a view is made, and beyond which it is dropped. */
const [MOUNT_MARGIN, KEEP_MARGIN] = [150, 400];
/** Milliseconds a frame for making views. The canvas goes on showing the blocks that must wait. */
const BUDGET = 8;
/** More than this near the viewport is a pile; the topmost get a view and the canvas shows the rest. */
const MAX_VIEWS = 1500;

/** A layer that shows blocks as the app's own HTML at the detailed level. Blocks with no template stay painted. */
export function htmlBlocks<Meta = unknown>(templates: BlockTemplates<Meta>): HtmlLayerOf<Source<Meta>> {
  const pick =
    typeof templates === 'function'
      ? templates
      : (block: Block<Meta>) => lookUp(templates, block.is) ?? lookUp(templates, '*');
  const views = new WeakMap<object, BlockViews<Meta>>();
  return {
    type: 'html',
    zIndex: 10,
    attach: (context) => {
      views.set(context, new BlockViews(context, pick));
      return () => views.get(context)?.clear();
    },
    update: (context) => views.get(context)?.sync(),
  };
}

class BlockViews<Meta> {
  private readonly mounted = new Map<Id, Mounted<Meta>>();
  /** Blocks whose template threw, as they were then. They stay painted until they change. */
  private readonly failed = new WeakSet<Block<Meta>>();
  /** A touch goes on being sent to the element where it began, so that element must stay in the page. */
  private touched: EventTarget[] = [];

  constructor(
    private readonly context: LayerContextOf<Source<Meta>>,
    private readonly pick: (block: Block<Meta>) => BlockTemplate<Meta> | undefined,
  ) {
    merge(context.listen('touchstart'), context.listen('touchend'), context.listen('touchcancel')).subscribe(
      ({ touches }) => {
        this.touched = Array.from(touches, ({ target }) => target);
        context.invalidate();
      },
    );
  }

  sync(): void {
    const { camera, geometry, blocks } = this.context.graph;
    const detailed = camera.level === 'detailed' && camera.state.width > 0;
    const around = (margin: number) => inflate(worldOnScreen(camera.state), margin / camera.state.scale);
    const near = detailed ? geometry.blocksIn(around(KEEP_MARGIN)).slice(-MAX_VIEWS) : [];
    this.prune(new Set(near), detailed);

    const mountArea = around(MOUNT_MARGIN);
    const deadline = performance.now() + BUDGET;
    let made = 0;
    // From the top down: a block that is still painted must not lie over one that is HTML already.
    for (let i = near.length - 1; i >= 0; i--) {
      const block = blocks.get(near[i]);
      let mounted = this.mounted.get(near[i]);
      if (!block) continue;
      if (mounted) this.refresh(mounted, block);
      else if (intersects(block, mountArea) && !this.failed.has(block) && this.pick(block)) {
        if (made++ && performance.now() > deadline) this.context.invalidate();
        else mounted = this.mount(block);
      }
      if (mounted && mounted.zIndex !== i) mounted.element.style.zIndex = String((mounted.zIndex = i));
    }
  }

  clear(): void {
    for (const mounted of this.mounted.values()) this.unmount(mounted);
  }

  private prune(near: ReadonlySet<Id>, detailed: boolean): void {
    const { graph, root } = this.context;
    const focused = (root.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? null;
    for (const [id, mounted] of this.mounted) {
      const { element } = mounted;
      const block = graph.blocks.get(id);
      const fits = block && this.pick(block) === mounted.template;
      // Focus and half-typed text survive being panned out of view.
      const shows =
        fits &&
        (near.has(id) || (detailed && element.contains(focused) && !!graph.geometry.boundsOf('blocks', id)));
      if (shows || (fits && this.touched.some((target) => element.contains(target as Node)))) {
        element.style.visibility = shows ? '' : 'hidden';
        this.context.cover(id, shows ? element : undefined);
        if (!near.has(id)) this.refresh(mounted, block);
      } else {
        this.unmount(mounted);
      }
    }
  }

  private mount(block: Block<Meta>): Mounted<Meta> | undefined {
    const { context } = this;
    const template = this.pick(block) as BlockTemplate<Meta>;
    const element = context.element.appendChild(context.element.ownerDocument.createElement('div'));
    element.style.cssText =
      'position: absolute; left: 0; top: 0; box-sizing: border-box; pointer-events: auto';
    const mounted: Mounted<Meta> = {
      element,
      template,
      view: undefined,
      block,
      selected: this.isSelected(block),
      zIndex: -1,
    };
    place(mounted);
    const made = this.attempt(mounted, () => ({
      view: template(element, block, { selected: mounted.selected }),
    }));
    if (!made) {
      this.failed.add(block);
      element.remove();
      return undefined;
    }
    mounted.view = made.view ?? undefined;
    this.mounted.set(block.id, mounted);
    context.cover(block.id, element);
    return mounted;
  }

  private refresh(mounted: Mounted<Meta>, block: Block<Meta>): void {
    const selected = this.isSelected(block);
    if (mounted.block === block && mounted.selected === selected) return;
    place(Object.assign(mounted, { block, selected }));
    this.attempt(mounted, () => mounted.view?.update?.(block, { selected }));
  }

  private unmount(mounted: Mounted<Meta>): void {
    this.mounted.delete(mounted.block.id);
    this.attempt(mounted, () => mounted.view?.destroy?.());
    mounted.element.remove();
    this.context.cover(mounted.block.id, undefined);
  }

  private isSelected({ id }: Block<Meta>): boolean {
    return this.context.graph.selection.blocks.ids.has(id);
  }

  private attempt<T>({ template, block }: Mounted<Meta>, run: () => T): T | undefined {
    return this.context.attempt(template, `the HTML template for block ${show(block.id)}`, run);
  }
}

function place<Meta>({ element, block, selected }: Mounted<Meta>): void {
  element.style.transform = `translate(${block.x}px, ${block.y}px)`;
  element.style.width = `${block.width}px`;
  element.style.height = `${block.height}px`;
  element.setAttribute('data-rxg-block', String(block.id));
  element.toggleAttribute('data-selected', selected);
}
