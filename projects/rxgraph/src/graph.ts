import type { Subscription } from 'rxjs';
import { clipboard, type Clipboard, clipboardOf } from './features/clipboard/clipboard';
import { connecting } from './features/connecting/connecting';
import { dragging } from './features/dragging/dragging';
import { addPaletteItem } from './features/dragging/palette';
import { type Commands, commandsOf } from './features/editing/commands';
import { editing } from './features/editing/editing';
import { groupEditing } from './features/groups/group-editing';
import { history, type History, historyOf } from './features/history/history';
import { keyboard } from './features/keyboard/keyboard';
import { renaming } from './features/renaming/renaming';
import { resizing } from './features/resizing/resizing';
import { speech } from './features/speech/speech';
import { GraphCore } from './graph-core';
import type { LayerContextOf, LayerHandle, LayerOf } from './layers/layer';
import type { Entities, NewBlock } from './model/entities';
import type { Settings } from './model/settings';

/** What a graph starts with. */
export interface GraphOptions<B = unknown, C = unknown, G = unknown> extends Entities<B, C, G> {
  /** Laid over the defaults, before the entities are loaded. */
  readonly settings?: Partial<Settings<B, G>>;
  /** Added in this order, after the entities and the built-in features. */
  readonly layers?: readonly Layer<B, C, G>[];
}

/** A canvas, an HTML element or a behaviour to add to a graph. */
export type Layer<B = unknown, C = unknown, G = unknown> = LayerOf<Graph<B, C, G>>;

/** What a layer is given while the graph is attached. */
export type LayerContext<B = unknown, C = unknown, G = unknown> = LayerContextOf<Graph<B, C, G>>;

/**
 * A graph of blocks, connections and groups, whose `meta` fields have the types `B`, `C` and `G`: the core with every
 * editing feature. All but `attach` and `paint` work with no DOM.
 */
export class Graph<B = unknown, C = unknown, G = unknown> extends GraphCore<B, C, G> {
  /** Undo and redo. */
  readonly history: History;
  /** What a toolbar or a menu does for the user, such as delete, align and group. */
  readonly commands: Commands<B> = commandsOf(this);
  /** Copy, cut and paste, for a menu. The keys need none of it. */
  readonly clipboard: Clipboard;

  constructor(options: GraphOptions<B, C, G> = {}) {
    // The app's layers come last, so that their `setup` finds the graph complete.
    super(options.layers ? { ...options, layers: undefined } : options);
    this.addFirstLayers([
      history(),
      clipboard(),
      editing(),
      dragging(),
      resizing(),
      connecting(),
      groupEditing(),
      renaming(),
      keyboard(),
      speech(),
    ]);
    this.history = historyOf(this);
    this.clipboard = clipboardOf(this);
    this.addFirstLayers(options.layers);
  }

  /** Adds a canvas, an HTML element or a feature. It stays through `detach`, until it is removed. */
  override addLayer(layer: Layer<B, C, G>): LayerHandle {
    return super.addLayer(layer);
  }

  /**
   * Lets the user drag a new block from `element` into the graph, by mouse, pen or finger. A click adds it in
   * the middle of the view, so make the element a button and the keyboard can too.
   */
  addPaletteItem(element: HTMLElement, offer: () => NewBlock<B>): Subscription {
    return addPaletteItem(this, element, offer);
  }
}
