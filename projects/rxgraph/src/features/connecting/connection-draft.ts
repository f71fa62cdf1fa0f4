import {
  containsPoint,
  cssColour,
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
  OverlayShape,
  PathEnd,
  Point,
  Rect,
  Side,
} from '../../core-api';
import { endOf, opposite, shownEnd } from '../shared/entities';
import { blockTargetShape, draftShape, REFUSED } from '../shared/overlay-parts';
import { Connector, endFields } from './connector';
import { publishDraft } from './draft-attributes';

/** Screen pixels within which a draft jumps to an anchor. */
const SNAP_DISTANCE = 28;
/** Screen pixels within which the pointer counts as on an anchor. */
const ON_DISTANCE = 10;
/** With more blocks than this in view, marking each anchor that would do is only clutter. */
const MAX_MARKED = 300;

/** A connection in the making, whatever draws it: a drag, two clicks or the keys. */
export class ConnectionDraft {
  /** By block and anchor: whether it may end there. */
  private readonly verdicts = new Map<Id | undefined, Map<Id | undefined, boolean>>();
  /** The end that letting go would join it to. */
  private hoveredEnd: ConnectEnd | undefined;
  private isRefused = false;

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
    const { end, isRefused } = this.endNear(world) ?? {};
    return this.show(end, world, isRefused);
  }

  show(hoveredEnd: ConnectEnd | undefined, world: Point, isRefused = false): Intent {
    const { connector, graph } = this;
    const { geometry, camera } = graph;
    const faded = connector.moving && [connector.moving.connection.id];
    this.isRefused = isRefused;
    this.hoveredEnd = isRefused ? undefined : hoveredEnd;
    const [fromRect, toRect] = [
      this.rectOf(connector.from),
      (hoveredEnd && this.rectOf(hoveredEnd)) ?? squareAround(world, 0),
    ];
    if (!fromRect) return { type: 'overlay', shapes: [], faded };

    const loops = !!hoveredEnd && hoveredEnd.blockId === connector.from.blockId;
    const side = this.side ?? connector.moving?.connection[`${connector.role}Side`];
    const from = this.placeOf(connector.from, fromRect, side ?? facingSide(fromRect, toRect));
    const to = this.placeOf(hoveredEnd, toRect, loops ? 'top' : facingSide(toRect, fromRect));
    const [source, target] = connector.role === 'source' ? [from, to] : [to, from];
    const points = loops
      ? loopWaypoints(source, target, 0)
      : (connector.moving?.connection.points?.filter(({ auto }) => !auto) ?? []);
    const path = geometry.pathFor({ source, target, points, offset: 0 }, connector.moving?.connection.kind);

    const inView = geometry.blocksIn(worldOnScreen(camera.state), MAX_MARKED);
    const blockIds = inView.length > MAX_MARKED ? [] : inView;
    const accepts = (end: ConnectEnd) => (end === hoveredEnd ? !isRefused : this.accepts(end));
    publishDraft(graph, { from: connector.from, over: hoveredEnd, blockIds, accepts });
    const marks = blockIds
      .flatMap((id) => Connector.endsOn(graph, id))
      .flatMap((end) => (end.anchorId !== undefined && this.accepts(end) && this.anchorAt(end)) || [])
      .map((at) => ({ name: 'spot', style: 'fill: currentColor; fill-opacity: 0.25', at, radius: 9 }));
    const shapes: OverlayShape[] = isRefused
      ? [
          { name: 'refused', style: `${REFUSED}; stroke-width: 2; stroke-dasharray: 6 5`, path },
          {
            name: 'refused-spot',
            style: `${REFUSED}; stroke-width: 2; fill: ${cssColour('blockFill')}`,
            at: to,
            radius: 9,
            icon: 'm-4-4 8 8m0-8-8 8',
          },
        ]
      : [
          ...(hoveredEnd ? blockTargetShape(graph, hoveredEnd.blockId as Id) : []),
          draftShape(path, !!hoveredEnd),
        ];
    return { type: 'overlay', shapes: [...marks, ...shapes], faded };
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
    const isEmpty = this.blockAt(world) === undefined && containsPoint(graph.camera.area, screen);
    const detail = { from, role, world, screen, ...(moving && { connection: moving.connection }) };
    if (!this.hoveredEnd && !this.isRefused && isEmpty)
      graph.dispatch('connect-drop', () => detail, { cancelable: false });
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

  /**
   * The nearest anchor in reach that would do, or else the nearest on the block under the point. If none would, it is the
   * nearest that refuses. So is one that the rules refuse while the pointer is right on it: the user means no other.
   */
  private endNear(world: Point): { readonly end: ConnectEnd; readonly isRefused: boolean } | undefined {
    const { connector, graph } = this;
    const reach = SNAP_DISTANCE / graph.camera.state.scale;
    const under = this.blockAt(world);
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
    const ranked = candidates
      .filter(({ counts }) => counts)
      .sort((a, b) => inside(b.end) - inside(a.end) || a.away - b.away);
    const isStart = ({ blockId, anchorId }: ConnectEnd) =>
      blockId === fromId && anchorId === connector.from.anchorId;
    const [nearest] = ranked;
    const isMeant =
      nearest && nearest.away * graph.camera.state.scale <= ON_DISTANCE && connector.faces(nearest.end);
    const fitting = (isMeant ? [nearest] : ranked).find(({ end }) => connector.join(end));
    if (fitting) return { end: fitting.end, isRefused: false };
    const refusing = ranked.find(({ end }) => connector.faces(end)) ?? nearest;
    // Beside a block, a drop is one on empty space, which the app may have a use for.
    const isOn =
      refusing && (refusing.end.blockId === under || refusing.away * graph.camera.state.scale <= ON_DISTANCE);
    return isOn && !isStart(refusing.end) ? { end: refusing.end, isRefused: true } : undefined;
  }

  private blockAt(world: Point): Id | undefined {
    return this.graph.hitTest(world).find(({ kind }) => kind === 'block')?.id;
  }

  /** Remembered, so that the app's rule is asked about each anchor once, not on every move. */
  private accepts(end: ConnectEnd): boolean {
    const byAnchor = this.verdicts.get(end.blockId) ?? new Map<Id | undefined, boolean>();
    const verdict = byAnchor.get(end.anchorId) ?? !!this.connector.join(end);
    this.verdicts.set(end.blockId, byAnchor.set(end.anchorId, verdict));
    return verdict;
  }

  /** Where the line meets an end that is shown as `rect`: at its anchor, or else on this side. */
  private placeOf(end: ConnectEnd | undefined, rect: Rect, side: Side): PathEnd {
    const isOnBlock = end?.blockId !== undefined && rect === this.graph.geometry.shownBlock(end.blockId);
    return (
      (end && this.anchorAt(end)) ??
      ((isOnBlock && this.graph.geometry.sideOf(end.blockId, side)) || endOnSide(rect, side))
    );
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
      : graph.geometry.shownBlock(shown?.id);
  }
}
