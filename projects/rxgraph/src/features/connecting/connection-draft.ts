import {
  containsPoint,
  distance,
  endOnSide,
  facingSide,
  loopWaypoints,
  squareAround,
  worldOnScreen,
} from 'rxgraph/toolkit';
import type {
  ConnectEnd,
  Connection,
  EditAction,
  GraphCore,
  Id,
  Intent,
  PathEnd,
  Point,
  Rect,
  Side,
} from '../../core-api';
import { endOf, opposite, shownEnd } from '../shared/entities';
import { draftShape, dropTargetShape } from '../shared/overlay-parts';
import { Connector, endFields } from './connector';

/** Screen pixels within which a draft jumps to an anchor. */
const SNAP_DISTANCE = 28;
/** With more blocks than this in view, marking each anchor that would do is only clutter. */
const MAX_MARKED = 300;

/** A connection in the making, whatever draws it: a drag, two clicks or the keys. */
export class ConnectionDraft {
  private readonly marked = new Map<Id, Point[]>();
  private hoveredEnd: ConnectEnd | undefined;

  /** @param side The side that it was drawn out of, on a block with no anchors. */
  constructor(
    readonly connector: Connector,
    private readonly graph: GraphCore,
    private readonly side?: Side,
  ) {}

  get action(): EditAction {
    return this.connector.moving ? 'reconnect' : 'connect';
  }

  /** Proposes `connect-start`, and returns whether it may begin. */
  propose(): boolean {
    const { from, moving, canStart } = this.connector;
    return (
      canStart &&
      this.graph.dispatch('connect-start', () => ({ from, ...(moving && { connection: moving.connection }) }))
    );
  }

  /** Leads it to a point of the world, or to the end that is near there. */
  moveTo(world: Point): Intent {
    return this.show(this.endNear(world), world);
  }

  show(hoveredEnd: ConnectEnd | undefined, world: Point): Intent {
    const { connector } = this;
    const { geometry, camera } = this.graph;
    const faded = connector.moving && [connector.moving.connection.id];
    this.hoveredEnd = hoveredEnd;
    const [fromRect, toRect] = [
      this.rectOf(connector.from),
      (hoveredEnd && this.rectOf(hoveredEnd)) ?? squareAround(world, 0),
    ];
    if (!fromRect) return { type: 'overlay', shapes: [], faded };

    const loops = !!hoveredEnd && hoveredEnd.blockId === connector.from.blockId;
    const side = this.side ?? connector.moving?.connection[`${connector.role}Side`];
    const from = this.anchorAt(connector.from) ?? endOnSide(fromRect, side ?? facingSide(fromRect, toRect));
    const to =
      (hoveredEnd && this.anchorAt(hoveredEnd)) ??
      endOnSide(toRect, loops ? 'top' : facingSide(toRect, fromRect));
    const [source, target] = connector.role === 'source' ? [from, to] : [to, from];
    const points = loops ? loopWaypoints(source, target, 0) : (connector.moving?.connection.points ?? []);
    const path = geometry.pathFor({ source, target, points, offset: 0 }, connector.moving?.connection.kind);

    const inView = geometry.blocksIn(worldOnScreen(camera.state), MAX_MARKED);
    const marks = (inView.length > MAX_MARKED ? [] : inView)
      .flatMap((id) => this.validAnchorsOn(id))
      .map((at) => ({ name: 'spot', style: 'fill: currentColor; fill-opacity: 0.25', at, radius: 9 }));
    const receiver = hoveredEnd && geometry.boundsOf('blocks', hoveredEnd.blockId as Id);
    return {
      type: 'overlay',
      shapes: [...dropTargetShape(receiver), ...marks, draftShape(path, !!hoveredEnd)],
      faded,
    };
  }

  /** Makes the connection if it has an end to go to. The rules are asked again, as the graph may have changed. */
  *drop(): Generator<Intent> {
    const { connector, graph, hoveredEnd } = this;
    const connection = hoveredEnd && this.rectOf(hoveredEnd) && connector.join(hoveredEnd);
    if (!connection) return;
    const { moving } = connector;
    if (moving) {
      const role = opposite(moving.role);
      const current = endOf(moving.connection, role);
      if (current.blockId === hoveredEnd.blockId && current.anchorId === hoveredEnd.anchorId) return;
      yield {
        type: 'patch',
        patch: { connections: { update: [{ id: moving.connection.id, ...endFields(role, hoveredEnd) }] } },
      };
    } else {
      yield {
        type: 'patch',
        patch: {
          connections: {
            add: [
              {
                id: graph.createId('connections'),
                ...connection,
                ...this.keptSide(connection, hoveredEnd),
              },
            ],
          },
        },
      };
    }
  }

  /** For after the gesture, so that what the app adds in reply is a step of its own. */
  emitDropOnEmpty(world: Point, screen: Point): void {
    const { graph } = this;
    const { from, role, moving } = this.connector;
    const isEmpty =
      !graph.geometry.blocksIn(squareAround(world, 0)).length && containsPoint(graph.camera.area, screen);
    const detail = { from, role, world, screen, ...(moving && { connection: moving.connection }) };
    if (!this.hoveredEnd && isEmpty) graph.dispatch('connect-drop', () => detail, { cancelable: false });
  }

  /** The side is stored only if it would not be chosen anyway, so that most connections keep turning with their blocks. */
  private keptSide(connection: Connection, hoveredEnd: ConnectEnd): Connection {
    const { from } = this.connector;
    const chosen =
      from.blockId === hoveredEnd.blockId
        ? undefined
        : facingSide(this.rectOf(from) as Rect, this.rectOf(hoveredEnd) as Rect);
    const role = connection.sourceBlockId === from.blockId ? 'source' : 'target';
    return this.side && this.side !== chosen ? { [`${role}Side`]: this.side } : {};
  }

  /** The nearest anchor in reach that would do, or else the nearest on the block under the point. */
  private endNear(world: Point): ConnectEnd | undefined {
    const { connector, graph } = this;
    const reach = SNAP_DISTANCE / graph.camera.state.scale;
    const under = graph.geometry.blocksIn(squareAround(world, 0)).at(-1);
    const fromId = connector.from.blockId;
    const near = squareAround(world, reach);
    const owners = graph.geometry.anchorsIn(near).map(({ blockId }) => blockId);
    const candidates = [
      ...new Set([...graph.geometry.blocksIn(near).slice(-20), ...owners.slice(-20)]),
    ].flatMap((blockId) =>
      Connector.endsOn(graph, blockId).map((end) => {
        // A loop must be meant: it lands on an anchor or the top of its own block, not anywhere on it.
        const position =
          this.anchorAt(end) ??
          (blockId === fromId && this.side !== 'top'
            ? endOnSide(this.rectOf(end) as Rect, 'top')
            : undefined);
        const away = position ? distance(position, world) : Infinity;
        return {
          end,
          away,
          counts: blockId === fromId ? away <= reach / 2 : away <= reach || blockId === under,
        };
      }),
    );
    const inside = (end: ConnectEnd) => +(end.blockId === under);
    return candidates
      .filter(({ counts }) => counts)
      .sort((a, b) => inside(b.end) - inside(a.end) || a.away - b.away)
      .find(({ end }) => connector.join(end))?.end;
  }

  /** Remembered, so that the app's rule is asked about each anchor once, not on every move. */
  private validAnchorsOn(blockId: Id): Point[] {
    let positions = this.marked.get(blockId);
    if (!positions) {
      const ends = Connector.endsOn(this.graph, blockId).filter(
        (end) => end.anchorId !== undefined && this.connector.join(end),
      );
      this.marked.set(blockId, (positions = ends.flatMap((end) => this.anchorAt(end) ?? [])));
    }
    return positions;
  }

  private anchorAt({ blockId, anchorId }: ConnectEnd): PathEnd | undefined {
    return blockId === undefined || anchorId === undefined
      ? undefined
      : this.graph.geometry.anchorOf(blockId, anchorId);
  }

  private rectOf(end: ConnectEnd): Rect | undefined {
    const { graph } = this;
    const shown = shownEnd(graph, end);
    return shown?.kind === 'group'
      ? graph.geometry.boundsOf('groups', shown.id)
      : graph.blocks.get(shown?.id);
  }
}
