import {
  centerOf,
  containsPoint,
  cssOf,
  endOnSide,
  type Id,
  inflate,
  type Path,
  type PathEnd,
  type PathRequest,
  type Point,
  type Rect,
  segmentTouches,
  shift,
  type Side,
  squareAround,
  unionAll,
} from 'rxgraph/toolkit';
import { INVISIBLE } from '../drawing/far-colour';
import { portLabelOverhangOf } from '../drawing/ports';
import { chordsIn } from '../geometry/chords';
import { endOnOutline, outlineOf } from '../geometry/outline';
import type { Drawing } from '../model/drawing';
import type { Block, Kind } from '../model/entities';
import { NONE } from '../store/id-index';
import type { Folds } from './folds';
import type { Scene } from './scene';

/** Where things are drawn. Every answer is up to date as soon as an edit returns. */
export interface Geometry {
  /** The same, as if no group were folded by `display.fold`: for work such as a layout, which must not depend on the zoom. */
  readonly unfolded: Geometry;
  /** The ids of the visible blocks that touch `area`, bottom first. The search stops once it has more than `limit`. */
  blocksIn(area: Rect, limit?: number): Id[];
  /** The ids of the visible groups that touch `area`, the outer ones first. `limit` is as in `blocksIn`. */
  groupsIn(area: Rect, limit?: number): Id[];
  /** The ids of the connections whose line passes through `area`, in the document's order. */
  connectionsIn(area: Rect): Id[];
  /** The ids of the connections whose label touches `area`. */
  labelsIn(area: Rect): Id[];
  /** The anchors in `area`, those that lie outside their block included. Those of the topmost block come last. */
  anchorsIn(area: Rect): { readonly blockId: Id; readonly anchorId: Id }[];
  /** `undefined` for an entity that is not drawn. */
  boundsOf(kind: Kind, id: Id): Rect | undefined;
  /** A block as it is shown: the document's own, or a copy of it at the place that `showAt` gives it. */
  shownBlock(id: Id | undefined): Block | undefined;
  /** Its bounds together with what is drawn beside it: a block's anchors and all of its look, a connection's labels or a group's name. */
  outerBoundsOf(kind: Kind, id: Id): Rect | undefined;
  /**
   * The closed line round a block that has a shape, in the world, and `outset` larger on every side. It is `undefined`
   * for a rectangle.
   */
  outlineOf(blockId: Id, outset?: number): Path | undefined;
  /** Where a connection with no anchor meets a side of a block: `fraction` of the way along it, half by default, on its outline. */
  sideOf(blockId: Id, side: Side, fraction?: number): PathEnd | undefined;
  /** What a block is drawn from, less the graph's own ports: its look, its tracing or the default. */
  drawingOf(blockId: Id): Drawing | undefined;
  /** The CSS colour of a block from afar, its tint included. It is `undefined` for one that has the theme's `blockFar`, or is invisible. */
  colourOf(blockId: Id): string | undefined;
  /** The CSS colour that a layer such as `colourBy` marks a block with, if any does. */
  tintOf(blockId: Id): string | undefined;
  /** The line that a connection follows, or `undefined` if it is not drawn. */
  pathOf(connectionId: Id): Path | undefined;
  /** The line that a connection of this kind, or of the default one, would follow between two ends. */
  pathFor(request: PathRequest, kind?: string): Path;
  /** Where the label of a connection is centred. */
  labelOf(connectionId: Id): Point | undefined;
  /** Where an anchor is in the world, and on which side; `undefined` if there is no such block or anchor. */
  anchorOf(blockId: Id, anchorId: Id): PathEnd | undefined;
  /** Asks the path functions of these connections again, for a kind whose paths depend on more than its ends. */
  reroute(connectionIds: Iterable<Id>): void;
  /** Puts blocks on top, as touching or selecting them does. */
  raise(blockIds: Iterable<Id>): void;
}

export function geometryOf(scene: Scene): Geometry {
  return geometryWithout(scene, scene.folds, geometryWithout(scene));
}

function geometryWithout(scene: Scene, folds?: Folds, unfolded?: Geometry): Geometry {
  const { store, places } = scene;
  const shown = (kind: Kind, slots: number[]) => folds?.shown(kind, slots) ?? slots;
  const slotOf = (kind: Kind, id: Id) => {
    const slot = store[kind].slotOf(id);
    return folds?.hides(kind, slot) ? NONE : slot;
  };
  const search = (kind: 'blocks' | 'groups', area: Rect, limit = Infinity) => {
    const index = scene.indexes()[kind];
    const found = index.search(area, limit);
    const kept = shown(kind, found);
    // A search that stopped at hidden ones has to go on.
    return found.length > limit && kept.length <= limit ? shown(kind, index.search(area)) : kept;
  };
  const geometry: Geometry = {
    get unfolded() {
      return unfolded ?? geometry;
    },
    blocksIn: (area, limit) =>
      scene.view.stacking.sort(search('blocks', area, limit)).map((slot) => store.blocks.at(slot).id),
    groupsIn: (area, limit) =>
      scene.nesting.sortGroups(search('groups', area, limit)).map((slot) => store.groups.at(slot).id),
    connectionsIn: (area) => {
      const { connections } = scene.indexes();
      const passesThrough = (slot: number) => {
        const path = connections.longPathOf(slot) ?? scene.router.pathOf(slot);
        if (!path) return false;
        let touches = false;
        chordsIn(
          path,
          0.1,
          area,
          (x0, y0, x1, y1) => (touches ||= segmentTouches({ x: x0, y: y0 }, { x: x1, y: y1 }, area)),
        );
        return touches;
      };
      const { order } = store.connections;
      return shown('connections', connections.search(area))
        .filter(passesThrough)
        .sort((a, b) => order[a] - order[b])
        .map((slot) => store.connections.at(slot).id);
    },
    pathFor: (request, kind) => scene.router.draw(kind, request),
    labelsIn: (area) =>
      shown('connections', scene.indexes().labels.search(area)).map((slot) => store.connections.at(slot).id),
    boundsOf: (kind, id) => {
      const [indexes, slot] = [scene.indexes(), slotOf(kind, id)];
      return kind === 'connections' ? unionAll(indexes.connections.boxesOf(slot)) : indexes[kind].get(slot);
    },
    shownBlock: (id) => places.block(id),
    outerBoundsOf: (kind, id) => {
      scene.indexes();
      const boxes = scene.index.boxesOf(kind, slotOf(kind, id));
      const block = kind === 'blocks' && boxes.length ? places.block(id) : undefined;
      const anchors = block?.anchors?.map((anchor) =>
        squareAround(scene.anchorOf(block, anchor.id) as Point, 0),
      );
      const overhang =
        block &&
        Math.max(
          scene.drawings.customOf(store.blocks.slotOf(id))?.overhang ?? 0,
          portLabelOverhangOf(block, scene.settings()),
        );
      return unionAll([...boxes, ...(anchors ?? []), overhang ? inflate(block, overhang) : undefined]);
    },
    anchorsIn: (area) =>
      scene.view.stacking
        .sort(search('blocks', inflate(area, scene.index.maxima.overhang)))
        .flatMap((slot) => {
          const block = places.blockAt(slot);
          return (block.anchors ?? [])
            .filter(({ id }) => containsPoint(area, scene.anchorOf(block, id) as Point))
            .map(({ id }) => ({ blockId: block.id, anchorId: id }));
        }),
    outlineOf: (id, outset = 0) => {
      const block = places.block(id);
      const polygons = block && outlineOf(block, scene.settings(), outset)?.polygons;
      if (!polygons) return undefined;
      const corner = inflate(block, outset);
      return { shape: 'line', points: [...polygons[0], polygons[0][0]].map((point) => shift(point, corner)) };
    },
    sideOf: (id, side, fraction) => {
      const block = places.block(id);
      return block && endOnOutline(endOnSide(block, side, fraction), outlineOf(block, scene.settings()));
    },
    drawingOf: (id) => store.blocks.get(id) && scene.drawings.of(store.blocks.slotOf(id)),
    colourOf: (id) => {
      const colour = store.blocks.get(id) && scene.drawings.farColourOf(store.blocks.slotOf(id));
      return colour && colour !== INVISIBLE ? cssOf(colour) : undefined;
    },
    tintOf: (id) => {
      const block = store.blocks.get(id);
      return block && scene.drawings.tintOf(block);
    },
    pathOf: (id) => {
      const slot = slotOf('connections', id);
      return slot !== NONE && scene.indexes().connections.has(slot) ? scene.router.pathOf(slot) : undefined;
    },
    labelOf: (id) => {
      const bounds = scene.indexes().labels.get(slotOf('connections', id));
      return bounds && centerOf(bounds);
    },
    anchorOf: (blockId, anchorId) => {
      const block = places.block(blockId);
      return block && scene.anchorOf(block, anchorId);
    },
    reroute: (ids) => scene.reroute(Array.from(ids, (id) => store.connections.slotOf(id))),
    raise: (ids) => scene.view.raise(ids),
  };
  return geometry;
}
