import { withoutUndefined } from 'rxgraph/toolkit';
import type { Anchor, ConnectEnd, Connection, GraphCore, Id, Side, StoredConnection } from '../../core-api';
import { opposite, type Role } from '../shared/entities';

/** Every field that says where one end is, so that laying them over a connection replaces that end. */
export function endFields(role: Role, { blockId, anchorId, groupId }: ConnectEnd, side?: Side): Connection {
  return {
    [`${role}BlockId`]: blockId,
    [`${role}AnchorId`]: anchorId,
    [`${role}GroupId`]: groupId,
    [`${role}Side`]: side,
  };
}

/** Says which connections may be drawn from one end. */
export class Connector {
  constructor(
    readonly from: ConnectEnd,
    private readonly graph: GraphCore,
    /** When an end of a connection is being moved: that connection, and the role of the end that stays. */
    readonly moving?: { readonly connection: StoredConnection; readonly role: Role },
  ) {}

  /** The part that `from` plays, as far as can be told without the other end. */
  get role(): Role {
    return this.moving?.role ?? (this.anchorOf(this.from)?.type === 'IN' ? 'target' : 'source');
  }

  /** Whether `from` is there, and can take another connection. */
  get canStart(): boolean {
    const { graph } = this;
    const exists = graph.blocks.get(this.from.blockId) ?? graph.groups.get(this.from.groupId);
    return (
      !!exists &&
      this.hasRoom(this.from) &&
      (!this.moving || !!graph.connections.get(this.moving.connection.id))
    );
  }

  /** The connection that joining `from` to `to` would make, running from OUT to IN; `undefined` if it may not be. */
  join(to: ConnectEnd): Connection | undefined {
    const { from, moving } = this;
    const { canConnect } = this.graph.settings;
    if (!this.faces(to) || !this.canStart || !this.hasRoom(to)) return undefined;

    const role = this.roleTowards(to);
    const stays = moving ? this.graph.connections.get(moving.connection.id) : endFields(role, from);
    const connection = withoutUndefined({ ...stays, ...endFields(opposite(role), to) });
    return typeof canConnect !== 'function' ||
      this.graph.attempt(canConnect, 'canConnect', () => canConnect(connection))
      ? connection
      : undefined;
  }

  /** Whether the two ends go together as one in and one out, whatever the rules say. */
  faces(to: ConnectEnd): boolean {
    const toAnchor = this.anchorOf(to);
    const isItself = toAnchor && toAnchor === this.anchorOf(this.from) && to.blockId === this.from.blockId;
    return !isItself && toAnchor?.type !== (this.roleTowards(to) === 'source' ? 'OUT' : 'IN');
  }

  /** The places on a block where a connection could end: its anchors, or the block itself if it has none. */
  static endsOn(graph: GraphCore, blockId: Id): ConnectEnd[] {
    const anchors = graph.blocks.get(blockId)?.anchors ?? [];
    return anchors.length ? anchors.map(({ id }) => ({ blockId, anchorId: id })) : [{ blockId }];
  }

  private roleTowards(to: ConnectEnd): Role {
    const reverses =
      !this.moving && this.anchorOf(to)?.type === 'OUT' && this.anchorOf(this.from)?.type !== 'OUT';
    return reverses ? 'target' : this.role;
  }

  private anchorOf({ blockId, anchorId }: ConnectEnd): Anchor | undefined {
    return this.graph.blocks.get(blockId)?.anchors?.find(({ id }) => id === anchorId);
  }

  private hasRoom(end: ConnectEnd): boolean {
    const limit = this.anchorOf(end)?.maxConnections;
    if (limit === undefined) return true;
    const others = this.graph
      .connectionsOf(end.blockId as Id, { anchorId: end.anchorId })
      .filter(({ id }) => id !== this.moving?.connection.id);
    return others.length < limit;
  }
}
