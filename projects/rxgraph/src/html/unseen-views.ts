import { descendantsOf, EMPTY_RECT, type Id } from 'rxgraph/toolkit';
import { auditTime, Subject, type Subscription } from 'rxjs';
import type { CoreLayerContext } from '../graph-core';
import type { Block } from '../model/entities';
import type { HtmlViews } from './html-views';
import type { MountedView, Placement } from './mounted-view';
import { controlStateOf, isLoading, viewChanges } from './view-changes';

/** How a view is shown while it is read: with no selection or highlight, at the origin, where the browser's figures are finest. */
export const PLAIN: Placement = { rect: EMPTY_RECT, selected: false, dimmed: false };
/** A view is kept until it has been still for this long and two turns, since frameworks finish rendering in a later task. */
const [QUIET_MS, QUIET_TURNS] = [30, 2];
/** A view that is still loading after this long is taken as it is, and so is one that keeps changing after this many reads. */
const [PATIENCE_MS, MAX_READS] = [3000, 6];
const RECHECK_MS = 250;
const MAX_VIEWS = 400;

interface Unseen<Meta> {
  readonly view: MountedView<Block<Meta>>;
  readonly openedAt: number;
  changes?: Subscription;
  /** It has not been read as it is now. */
  isDue: boolean;
  reads: number;
  readAt: number;
  quietTurns: number;
  controls?: string;
  /** Nothing was to be seen in it when it was last read. */
  isBlank?: boolean;
  /** It was still loading when it was last read. */
  wasLoading?: boolean;
}

/** Holds views that are only there to be read. They are in the page, so that its styles apply, and are never painted. */
export class UnseenViews<Meta> {
  private readonly open = new Map<Id, Unseen<Meta>>();
  private readonly waiting = new Subject<void>();
  /** Templates that were waited for in vain. */
  private readonly mayBeBlank = new WeakSet<object>();
  private holder: HTMLElement | undefined;

  /** @param closing Told of each view that is about to go because nothing more is expected of it. */
  constructor(
    private readonly context: CoreLayerContext<Meta>,
    private readonly views: HtmlViews<Block<Meta>>,
    private readonly closing: (view: MountedView<Block<Meta>>) => void,
  ) {
    context.onDetach(this.waiting.pipe(auditTime(RECHECK_MS)).subscribe(context.invalidate));
    context.onDetach(() => {
      for (const id of this.open.keys()) this.close(id);
      this.holder?.remove();
    });
  }

  /** How many more there may be. */
  get room(): number {
    return Math.max(MAX_VIEWS - this.open.size, 0);
  }

  has(id: Id): boolean {
    return this.open.has(id);
  }

  /** Whether this very version of a block has a view, whose changes are followed already. */
  isUpToDate(block: Block<Meta>): boolean {
    return this.open.get(block.id)?.view.entity === block;
  }

  /** The ids of the views that have not been read as they are now. */
  due(): Id[] {
    return [...this.open].filter(([, { isDue }]) => isDue).map(([id]) => id);
  }

  /** The view of a block, made or brought up to date; `undefined` if its template throws. */
  viewFor(block: Block<Meta>, template: unknown): MountedView<Block<Meta>> | undefined {
    if (this.open.get(block.id)?.view.template !== template) this.close(block.id);
    const known = this.open.get(block.id)?.view;
    known?.show(block, PLAIN);
    const view = known ?? this.views.create(this.holderElement(), block, PLAIN);
    if (view && !known) this.add(view);
    return view;
  }

  /** Takes over a view that was on screen, with whatever state it has. Moving it ends its hover and focus. */
  adopt(view: MountedView<Block<Meta>>, block: Block<Meta>): void {
    const scrolled = descendantsOf(view.element)
      .map((element) => ({ element, left: element.scrollLeft, top: element.scrollTop }))
      .filter(({ left, top }) => left || top);
    this.close(block.id);
    view.element.style.visibility = '';
    this.holderElement().append(view.element);
    view.show(block, PLAIN);
    for (const { element, left, top } of scrolled) element.scrollTo({ left, top, behavior: 'instant' });
    this.add(view);
  }

  /** Notes that a view has just been read, and watches it from here on. */
  markRead(view: MountedView<Block<Meta>>, isBlank: boolean): void {
    const unseen = this.open.get(view.entity.id);
    if (unseen?.view !== view) return;
    unseen.changes?.unsubscribe();
    unseen.changes = viewChanges(view.element).subscribe(() => {
      unseen.isDue = true;
      this.context.invalidate();
    });
    const controls = controlStateOf(view.element);
    Object.assign(unseen, { isDue: false, readAt: performance.now(), quietTurns: 0, controls, isBlank });
    unseen.wasLoading = isLoading(view.element);
    unseen.reads++;
    this.context.invalidate();
  }

  /** Closes the views that have settled, and returns the ids of those that need reading. */
  sweep(): Id[] {
    const now = performance.now();
    const due: Id[] = [];
    for (const [id, unseen] of this.open) {
      const mayReread = unseen.reads < MAX_READS;
      if (unseen.isDue && mayReread) due.push(id);
      else if (++unseen.quietTurns < QUIET_TURNS || now - unseen.readAt < QUIET_MS) this.context.invalidate();
      else if (mayReread && hasSilentChanges(unseen)) due.push(id);
      else if (mayReread && now - unseen.openedAt < PATIENCE_MS && this.isAwaited(unseen))
        this.waiting.next();
      else {
        if (unseen.isBlank) this.mayBeBlank.add(unseen.view.template);
        this.closing(unseen.view);
        this.close(id);
      }
    }
    return due;
  }

  close(id: Id): void {
    const unseen = this.open.get(id);
    this.open.delete(id);
    unseen?.changes?.unsubscribe();
    unseen?.view.destroy();
  }

  private isAwaited({ view, isBlank }: Unseen<Meta>): boolean {
    return (!!isBlank && !this.mayBeBlank.has(view.template)) || isLoading(view.element);
  }

  private add(view: MountedView<Block<Meta>>): void {
    view.element.setAttribute('data-rxg-unseen', '');
    // A lazy image would wait to be seen.
    for (const image of view.element.querySelectorAll<HTMLImageElement>('img[loading=lazy]'))
      image.loading = 'eager';
    const now = performance.now();
    this.open.set(view.entity.id, { view, openedAt: now, isDue: true, reads: 0, readAt: now, quietTurns: 0 });
  }

  private holderElement(): HTMLElement {
    if (!this.holder) {
      const { root } = this.context;
      this.holder = root.appendChild(root.ownerDocument.createElement('div'));
      // Not `visibility: hidden`, which its views would inherit. Containment keeps their layout from the rest of the page.
      this.holder.style.cssText =
        'position: absolute; left: 0; top: 0; width: 0; height: 0; opacity: 0; contain: strict';
      this.holder.inert = true;
    }
    return this.holder;
  }
}

/**
 * A canvas is often drawn on a frame after it is made, and nothing tells of that. An image is complete a task before its
 * `load` event, by when its view would have been closed.
 */
function hasSilentChanges<Meta>({ view: { element }, controls, reads, wasLoading }: Unseen<Meta>): boolean {
  if (wasLoading && !isLoading(element)) return true;
  return controls !== controlStateOf(element) || (reads === 1 && !!element.querySelector('canvas'));
}
