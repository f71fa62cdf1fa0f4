import {
  EMPTY_RECT,
  type ErrorChannel,
  type Id,
  type Path,
  type PathEnd,
  type Rect,
  shift,
  type Theme,
  unionAll,
} from 'rxgraph/toolkit';
import { type Observable, Subject } from 'rxjs';
import { anchorPosition } from '../geometry/anchors';
import type { Subset } from '../model/display';
import type { Block, Kind } from '../model/entities';
import type { Settings } from '../model/settings';
import { isGroupNode, slotOfNode } from '../store/adjacency';
import type { Store } from '../store/store';
import { BlockDrawings } from './block-drawings';
import { LIVE, OFFSET } from './flags';
import { Folds } from './folds';
import type { Nesting } from './nesting';
import type { Router } from './router';
import { SceneDamage } from './scene-damage';
import { type Indexes, SceneIndex } from './scene-index';
import { SceneView } from './scene-view';
import type { Places, PlacesHandle, ShowAtOptions, ShownPlaces } from './shown-places';
import { StyleChecks } from './style-checks';

/** What the renderer and hit tests work from: the index, the view state and the damage, kept in step with the store. */
export class Scene {
  readonly damage = new SceneDamage();
  readonly view: SceneView;
  readonly folds: Folds;
  readonly places: ShownPlaces;
  readonly drawings: BlockDrawings;

  /** The whole document's, and then that of any subset. The last is the one that is read, so the other only notes what is stale. */
  private sceneIndexes: SceneIndex[];
  private readonly newIndex: (whole?: SceneIndex) => SceneIndex;
  private readonly styleChecks: StyleChecks;
  private hasUncheckedStyles = false;
  private readonly changed = new Subject<void>();

  /** Emits when the picture may have changed. Subscribers only schedule work; they run none of the app's code. */
  readonly changed$: Observable<void> = this.changed.asObservable();

  constructor(
    readonly store: Store,
    readonly settings: () => Settings,
    theme: () => Theme,
    errors: ErrorChannel,
  ) {
    const invalidate = (kind: Kind, slot: number) => {
      const damage = this.damage.targetFor(kind, slot, this.view.flags[kind]);
      if (damage) for (const box of this.index.boxesOf(kind, slot)) damage.add(box);
    };
    this.newIndex = (whole) => new SceneIndex(store, settings, errors, invalidate, whole);
    this.sceneIndexes = [this.newIndex()];
    this.view = new SceneView(store, invalidate, this.damage, () => this.changed.next());
    this.folds = new Folds(store, this.nesting, this.view.flags);
    this.places = this.nesting.places;
    this.styleChecks = new StyleChecks(store, settings, errors);
    this.drawings = new BlockDrawings(store, settings, theme, errors, (overhang) => {
      // Parts of the picture were painted without looking this far for blocks.
      if (this.index.allowOverhang(overhang)) this.repaint();
    });
    store.edits$.subscribe({
      next: (edit) => {
        this.places.follow(edit);
        this.view.follow(edit, this.drawings.hasColours);
        this.drawings.follow(edit);
        this.styleChecks.follow(edit);
        this.hasUncheckedStyles = true;
        for (const index of this.sceneIndexes) index.follow(edit);
        if (this.folds.follow(edit)) this.damage.addEverything();
        this.damage.follow(edit, store);
        this.changed.next();
      },
      complete: () => this.changed.complete(),
    });
  }

  get index(): SceneIndex {
    return this.sceneIndexes[this.sceneIndexes.length - 1];
  }

  get nesting(): Nesting {
    return this.index.nesting;
  }

  get router(): Router {
    return this.index.router;
  }

  /** Brings everything up to date first. Read `router`, `nesting` and `damage` only after it. */
  indexes(): Indexes {
    if (this.hasUncheckedStyles) {
      this.hasUncheckedStyles = false;
      this.styleChecks.catchUp();
    }
    return this.index.read();
  }

  get usableRect(): Rect {
    const { blocks, connections, groups } = this.indexes();
    return unionAll([blocks.bounds(), connections.bounds(), groups.bounds()]) ?? EMPTY_RECT;
  }

  /** The path of a connection as it is painted: one that leads to something shown at an offset follows it. */
  shownPathOf(slot: number): Path | undefined {
    const { nesting, router } = this;
    const { dragOffset, flags } = this.view;
    if (!dragOffset || !flags.connections.has(slot, LIVE))
      return this.indexes().connections.longPathOf(slot) ?? router.pathOf(slot);
    return router.pathOf(slot, (node) => {
      const rect = nesting.rectOf(node);
      const isOffset = flags[isGroupNode(node) ? 'groups' : 'blocks'].has(slotOfNode(node), OFFSET);
      return rect && isOffset ? { ...rect, ...shift(rect, dragOffset) } : rect;
    });
  }

  /** Has the paths of these connections, or of all, worked out again. */
  reroute(slots?: readonly number[]): void {
    for (const index of this.sceneIndexes) index.reroute(slots);
    this.changed.next();
  }

  /** Has every block and connection placed again, for when outlines may have changed. */
  reshape(): void {
    for (const index of this.sceneIndexes) index.reshape();
  }

  /** A subset gets an index of its own, so that neither showing it nor going back visits the rest. */
  showOnly(subset: Subset | undefined): void {
    const [whole, part] = this.sceneIndexes;
    if (!subset && !part) return;
    if (!subset || !part) this.damage.replace();
    this.sceneIndexes = subset ? [whole, part ?? this.newIndex(whole)] : [whole];
    if (subset) this.index.setSubset(subset);
    this.view.redrawn.next(undefined);
    this.changed.next();
  }

  /** Shows entities at other places than the document's, and calls `moved` whenever those change. */
  showAt(places: Places, options: ShowAtOptions, moved: () => void): PlacesHandle {
    return this.places.add(places, options, (slots) => {
      for (const index of this.sceneIndexes) index.displace(slots);
      // Overviews keep pictures of their own, and otherwise hear only of edits.
      this.view.redrawn.next(undefined);
      this.changed.next();
      moved();
    });
  }

  /** Where an anchor of a block is, if the block has it. */
  anchorOf(block: Block, anchorId: Id): PathEnd | undefined {
    return anchorPosition(block, anchorId, this.settings());
  }

  /** For when everything looks different, as under a new theme. */
  restyle(): void {
    this.drawings.clear();
    this.view.farColours.blocks.resetAll(this.drawings.hasColours ? this.store.blocks.items.length : 0);
    this.view.redrawn.next(undefined);
    this.repaint();
  }

  repaint(): void {
    this.damage.addEverything();
    this.changed.next();
  }
}
