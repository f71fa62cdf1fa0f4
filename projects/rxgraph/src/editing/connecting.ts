import { type Id, type Side, withoutUndefined } from 'rxgraph/toolkit';
import type { ConnectEnd } from '../events/graph-events';
import type { Anchor, Connection, StoredConnection } from '../model/entities';
import type { EditContext } from './edit-context';

export type Role = 'source' | 'target';

export const opposite = (role: Role): Role => (role === 'source' ? 'target' : 'source');

export function endOf(connection: Connection, role: Role): ConnectEnd {
  return withoutUndefined({
    blockId: connection[`${role}BlockId`],
    anchorId: connection[`${role}AnchorId`],
    groupId: connection[`${role}GroupId`],
  });
}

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
    private readonly context: EditContext,
    /** When an end of a connection is being moved: that connection, and the role of the end that stays. */
    readonly moving?: { readonly connection: StoredConnection; readonly role: Role },
  ) {}

  /** The part that `from` plays, as far as can be told without the other end. */
  get role(): Role {
    return this.moving?.role ?? (this.anchorOf(this.from)?.type === 'IN' ? 'target' : 'source');
  }

  /** Whether `from` is there, and can take another connection. */
  get canStart(): boolean {
    const { store } = this.context.scene;
    const exists = store.blocks.get(this.from.blockId) ?? store.groups.get(this.from.groupId);
    return (
      !!exists &&
      this.hasRoom(this.from) &&
      (!this.moving || !!store.connections.get(this.moving.connection.id))
    );
  }

  /** The connection that joining `from` to `to` would make, running from OUT to IN; `undefined` if it may not be. */
  join(to: ConnectEnd): Connection | undefined {
    const { from, moving } = this;
    const { canConnect } = this.context.settings();
    const [fromAnchor, toAnchor] = [this.anchorOf(from), this.anchorOf(to)];
    const reverses = !moving && toAnchor?.type === 'OUT' && fromAnchor?.type !== 'OUT';
    const role = reverses ? 'target' : this.role;
    const fits =
      toAnchor?.type !== (role === 'source' ? 'OUT' : 'IN') &&
      !(toAnchor && toAnchor === fromAnchor && to.blockId === from.blockId);
    if (!fits || !this.canStart || !this.hasRoom(to)) return undefined;

    const stays = moving
      ? this.context.scene.store.connections.get(moving.connection.id)
      : endFields(role, from);
    const connection = withoutUndefined({ ...stays, ...endFields(opposite(role), to) });
    return typeof canConnect !== 'function' || this.context.editor.ask('canConnect', canConnect, connection)
      ? connection
      : undefined;
  }

  /** The places on a block where a connection could end: its anchors, or the block itself if it has none. */
  static endsOn(blockId: Id, { scene }: EditContext): ConnectEnd[] {
    const anchors = scene.store.blocks.get(blockId)?.anchors ?? [];
    return anchors.length ? anchors.map(({ id }) => ({ blockId, anchorId: id })) : [{ blockId }];
  }

  private anchorOf({ blockId, anchorId }: ConnectEnd): Anchor | undefined {
    return this.context.scene.store.blocks.get(blockId)?.anchors?.find(({ id }) => id === anchorId);
  }

  private hasRoom(end: ConnectEnd): boolean {
    const limit = this.anchorOf(end)?.maxConnections;
    if (limit === undefined) return true;
    const isOn = (c: Connection, role: Role) =>
      c[`${role}BlockId`] === end.blockId && c[`${role}AnchorId`] === end.anchorId;
    const others = this.context.scene.store
      .connectionsOf('blocks', end.blockId as Id)
      .filter(({ id }) => id !== this.moving?.connection.id);
    return others.filter((c) => isOn(c, 'source') || isOn(c, 'target')).length < limit;
  }
}
