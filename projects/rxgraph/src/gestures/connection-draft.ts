import {
  containsPoint,
  distance,
  endOnSide,
  facingSide,
  type Id,
  loopWaypoints,
  type PathEnd,
  type Point,
  type Rect,
  type Side,
  squareAround,
  worldOnScreen,
} from 'rxgraph/toolkit';
import { Connector, endFields, endOf, opposite } from '../editing/connecting';
import type { ConnectEnd } from '../events/graph-events';
import type { Connection } from '../model/entities';
import { blockNode, groupNode } from '../store/adjacency';
import { NONE } from '../store/id-index';
import type { GestureContext, Intent } from './gesture';

/** Screen pixels within which a draft jumps to an anchor. */
const SNAP_DISTANCE = 28;
/** With more blocks than this in view, marking each anchor that would do is only clutter. */
const MAX_MARKED = 300;

/** A connection in the making, whatever draws it: a drag, two clicks or the keys. */
export class ConnectionDraft {
  private readonly marked = new Map<Id, Point[]>();
  private landing: ConnectEnd | undefined;

  /** @param side The side that it was drawn out of, on a block with no anchors. */
  constructor(
    readonly connector: Connector,
    private readonly context: GestureContext,
    private readonly side?: Side,
  ) {}

  /** Returns whether it may begin. */
  *begin(): Generator<Intent, boolean> {
    const { from, moving, canStart } = this.connector;
    const begins =
      canStart &&
      this.context.events.propose('connect-start', {
        from,
        ...(moving && { connection: moving.connection }),
      });
    if (begins)
      yield { type: 'begin', action: moving ? 'reconnect' : 'connect', fading: moving?.connection.id };
    return begins;
  }

  /** Leads it to a point of the world, or to the end that is near there. */
  aimAt(world: Point): Intent {
    return this.aim(this.endNear(world), world);
  }

  aim(landing: ConnectEnd | undefined, world: Point): Intent {
    const { connector, context } = this;
    const { geometry, scene } = context;
    this.landing = landing;
    const [fromRect, toRect] = [
      this.rectOf(connector.from),
      (landing && this.rectOf(landing)) ?? squareAround(world, 0),
    ];
    if (!fromRect) return { type: 'sketch', sketch: {} };

    const loops = !!landing && landing.blockId === connector.from.blockId;
    const side = this.side ?? connector.moving?.connection[`${connector.role}Side`];
    const from = this.anchorAt(connector.from) ?? endOnSide(fromRect, side ?? facingSide(fromRect, toRect));
    const to =
      (landing && this.anchorAt(landing)) ?? endOnSide(toRect, loops ? 'top' : facingSide(toRect, fromRect));
    const [source, target] = connector.role === 'source' ? [from, to] : [to, from];
    const points = loops ? loopWaypoints(source, target, 0) : (connector.moving?.connection.points ?? []);
    const path = scene.router.draw(connector.moving?.connection.kind, { source, target, points, offset: 0 });

    const inView = scene.indexes().blocks.search(worldOnScreen(context.camera.state), MAX_MARKED);
    const spots =
      inView.length > MAX_MARKED
        ? []
        : inView.flatMap((slot) => this.spotsOn(scene.store.blocks.at(slot).id));
    const receiver = landing && geometry.boundsOf('blocks', landing.blockId as Id);
    return { type: 'sketch', sketch: { draft: { path, lands: !!landing }, spots, receiver } };
  }

  /** Makes the connection if it has somewhere to land. The rules are asked again, as the graph may have changed. */
  *drop(): Generator<Intent> {
    const { connector, context, landing } = this;
    const connection = landing && this.rectOf(landing) && connector.join(landing);
    if (!connection) return;
    const { moving } = connector;
    if (moving) {
      const role = opposite(moving.role);
      const current = endOf(moving.connection, role);
      if (current.blockId === landing.blockId && current.anchorId === landing.anchorId) return;
      yield {
        type: 'patch',
        patch: { connections: { update: [{ id: moving.connection.id, ...endFields(role, landing) }] } },
      };
    } else {
      yield {
        type: 'patch',
        patch: {
          connections: {
            add: [
              {
                id: context.editor.newId('connections'),
                ...connection,
                ...this.keptSide(connection, landing),
              },
            ],
          },
        },
      };
    }
  }

  /** For after the gesture, so that what the app adds in reply is a step of its own. */
  announceMiss(world: Point, screen: Point): void {
    const { events, geometry, camera } = this.context;
    const { from, role, moving } = this.connector;
    const isEmpty = !geometry.blocksIn(squareAround(world, 0)).length && containsPoint(camera.area, screen);
    if (!this.landing && isEmpty)
      events.emit('connect-drop', {
        from,
        role,
        world,
        screen,
        ...(moving && { connection: moving.connection }),
      });
  }

  /** The side is stored only if it would not be chosen anyway, so that most connections keep turning with their blocks. */
  private keptSide(connection: Connection, landing: ConnectEnd): Connection {
    const { from } = this.connector;
    const chosen =
      from.blockId === landing.blockId
        ? undefined
        : facingSide(this.rectOf(from) as Rect, this.rectOf(landing) as Rect);
    const role = connection.sourceBlockId === from.blockId ? 'source' : 'target';
    return this.side && this.side !== chosen ? { [`${role}Side`]: this.side } : {};
  }

  /** The nearest anchor in reach that would do, or else the nearest on the block under the point. */
  private endNear(world: Point): ConnectEnd | undefined {
    const { connector, context } = this;
    const reach = SNAP_DISTANCE / context.camera.state.scale;
    const under = context.geometry.blocksIn(squareAround(world, 0)).at(-1);
    const fromId = connector.from.blockId;
    const near = squareAround(world, reach);
    const owners = context.geometry.anchorsIn(near).map(({ blockId }) => blockId);
    const offers = [
      ...new Set([...context.geometry.blocksIn(near).slice(-20), ...owners.slice(-20)]),
    ].flatMap((blockId) =>
      Connector.endsOn(blockId, context).map((end) => {
        // A loop must be meant: it lands on an anchor or the top of its own block, not anywhere on it.
        const spot =
          this.anchorAt(end) ??
          (blockId === fromId && this.side !== 'top'
            ? endOnSide(this.rectOf(end) as Rect, 'top')
            : undefined);
        const away = spot ? distance(spot, world) : Infinity;
        return {
          end,
          away,
          counts: blockId === fromId ? away <= reach / 2 : away <= reach || blockId === under,
        };
      }),
    );
    const inside = (end: ConnectEnd) => +(end.blockId === under);
    return offers
      .filter(({ counts }) => counts)
      .sort((a, b) => inside(b.end) - inside(a.end) || a.away - b.away)
      .find(({ end }) => connector.join(end))?.end;
  }

  /** Remembered, so that the app's rule is asked about each anchor once, not on every move. */
  private spotsOn(blockId: Id): Point[] {
    let spots = this.marked.get(blockId);
    if (!spots) {
      const ends = Connector.endsOn(blockId, this.context).filter(
        (end) => end.anchorId !== undefined && this.connector.join(end),
      );
      this.marked.set(blockId, (spots = ends.flatMap((end) => this.anchorAt(end) ?? [])));
    }
    return spots;
  }

  private anchorAt({ blockId, anchorId }: ConnectEnd): PathEnd | undefined {
    return blockId === undefined || anchorId === undefined
      ? undefined
      : this.context.geometry.anchorOf(blockId, anchorId);
  }

  private rectOf({ blockId, groupId }: ConnectEnd): Rect | undefined {
    const { store, nesting } = this.context.scene;
    const slot = blockId === undefined ? store.groups.slotOf(groupId) : store.blocks.slotOf(blockId);
    const node =
      slot === NONE ? NONE : nesting.standInFor((blockId === undefined ? groupNode : blockNode)(slot));
    this.context.scene.indexes();
    return node === NONE ? undefined : nesting.rectOf(node);
  }
}
