import {
  containsPoint,
  distance,
  distanceToLine,
  flatten,
  type Id,
  inflate,
  lineMiddle,
  type Point,
  pointOnSide,
  type Rect,
  type Side,
  SIDES,
  squareAround,
  worldOnScreen,
} from 'rxgraph/toolkit';
import type { Role } from '../editing/connecting';
import type { EditContext } from '../editing/edit-context';
import { resizableOf } from '../editing/size-limits';
import { blockIdOf, type Target } from '../model/entities';

/** A small thing to take hold of. Handles keep their size on screen and lie over everything else. */
export type Handle = { readonly at: Point } & (
  | { readonly type: 'resize'; readonly kind: 'blocks' | 'groups'; readonly id: Id; readonly grip: Point }
  /** Starts a connection from a block that has no anchors. */
  | { readonly type: 'side'; readonly id: Id; readonly side: Side }
  | { readonly type: 'end'; readonly id: Id; readonly role: Role }
  /** `insert` adds a waypoint at this index. */
  | { readonly type: 'waypoint' | 'insert'; readonly id: Id; readonly index: number }
  | { readonly type: 'toggle'; readonly id: Id; readonly collapsed: boolean }
);

/** On anything smaller on screen, handles would leave nothing to drag it by. */
const LEAST_PIXELS = 28;
const CORNERS = [-1, 1].flatMap((x) => [-1, 1].map((y) => ({ x, y })));
const MAX_TOGGLES = 200;

/** The handles that are shown: those of a lone selected entity, of collapsed groups, and of what is hovered. */
export function handlesOf(
  context: EditContext,
  hovered: { readonly blockId?: Id; readonly groupId?: Id },
): Handle[] {
  const { selection, settings, camera, scene } = context;
  if (settings().readonly || camera.level === 'minimalistic') return [];
  const lone = (kind: 'blocks' | 'connections' | 'groups') =>
    selection.size === 1 ? [...selection[kind].ids] : [];
  const inView = scene
    .indexes()
    .groups.search(worldOnScreen(camera.state), MAX_TOGGLES)
    .map((slot) => scene.store.groups.at(slot));
  const collapsed =
    inView.length > MAX_TOGGLES ? [] : inView.filter((group) => group.collapsed).map(({ id }) => id);
  const each = (ids: (Id | undefined)[], make: (id: Id) => Handle[]) =>
    [...new Set(ids)].flatMap((id) => (id === undefined ? [] : make(id)));
  return [
    ...each(lone('connections'), (id) => connectionHandles(id, context)),
    ...each(lone('blocks'), (id) => resizeHandles('blocks', id, context)),
    ...each(lone('groups'), (id) => resizeHandles('groups', id, context)),
    ...each([...lone('blocks'), hovered.blockId], (id) => sideHandles(id, context)),
    ...each([...lone('groups'), hovered.groupId, ...collapsed], (id) => toggleHandles(id, context)),
  ];
}

/** The handle at a point, given what else is there. `reach` is in screen pixels. */
export function handleAt(
  world: Point,
  target: Target | undefined,
  reach: number,
  context: EditContext,
): Handle | undefined {
  const { camera, geometry, scene } = context;
  const near = squareAround(world, reach / camera.state.scale);
  if (camera.level === 'minimalistic') return undefined;
  // Handles straddle an outline, so their owner may be just beside the pointer.
  const blockId = blockIdOf(target) ?? geometry.blocksIn(near).at(-1);
  const groupSlot = scene.nesting.sortGroups(scene.indexes().groups.search(near)).at(-1);
  const groupId = groupSlot === undefined ? undefined : scene.store.groups.at(groupSlot).id;

  const handles = handlesOf(context, { blockId, groupId });
  const inReach = handles.filter(
    ({ at, type }) => distance(at, world) <= (near.width / 2) * (type === 'toggle' ? 1.5 : 1),
  );
  const [nearest] = inReach.sort((a, b) => distance(a.at, world) - distance(b.at, world));
  if (target?.kind === 'anchor' && nearest?.type !== 'end') return undefined;
  const corner = handles.find((handle) => handle.type === 'resize');
  return nearest ?? (corner && edgeHandle(corner, world, near.width / 4, context));
}

/** Between its corners, a whole edge is a handle, though none is drawn. */
function edgeHandle(
  corner: Handle & { type: 'resize' },
  world: Point,
  reach: number,
  { geometry }: EditContext,
): Handle | undefined {
  const rect = geometry.boundsOf(corner.kind, corner.id) as Rect;
  const side = (at: number, start: number, length: number) =>
    at < start + reach ? -1 : at > start + length - reach ? 1 : 0;
  const grip = {
    x: side(world.x, rect.x, rect.width),
    y: corner.grip.y && side(world.y, rect.y, rect.height),
  };
  return containsPoint(inflate(rect, reach), world) && (grip.x || grip.y)
    ? { ...corner, at: world, grip }
    : undefined;
}

function isRoomy(rect: Rect | undefined, { camera }: EditContext): rect is Rect {
  return !!rect && Math.min(rect.width, rect.height) * camera.state.scale >= LEAST_PIXELS;
}

function resizeHandles(kind: 'blocks' | 'groups', id: Id, context: EditContext): Handle[] {
  const { rect, limits } = resizableOf(kind, id, context) ?? {};
  if (!isRoomy(rect, context)) return [];
  const tall = limits?.minHeight === limits?.maxHeight ? 0 : 1;
  return CORNERS.map(({ x, y }) => {
    const at = { x: rect.x + (rect.width * (x + 1)) / 2, y: rect.y + (rect.height * (y + 1)) / 2 };
    return { type: 'resize', kind, id, at, grip: { x, y: y * tall } };
  });
}

function sideHandles(id: Id, context: EditContext): Handle[] {
  const rect = context.geometry.boundsOf('blocks', id);
  if (
    !context.settings().canConnect ||
    context.scene.store.blocks.get(id)?.anchors?.length ||
    !isRoomy(rect, context)
  )
    return [];
  return SIDES.map((side) => ({ type: 'side', id, side, at: pointOnSide(rect, side, 0.5) }));
}

function toggleHandles(id: Id, { scene, geometry, settings }: EditContext): Handle[] {
  const rect = geometry.boundsOf('groups', id);
  const collapsed = !!scene.store.groups.get(id)?.collapsed;
  if (!rect || !settings().canCollapse) return [];
  const x = rect.x + rect.width - Math.min(26, rect.width / 2);
  return [{ type: 'toggle', id, collapsed, at: { x, y: collapsed ? rect.y + rect.height / 2 : rect.y } }];
}

function connectionHandles(id: Id, { scene, geometry, settings }: EditContext): Handle[] {
  const path = geometry.pathOf(id);
  if (!path) return [];
  const { canReconnect, canEditWaypoints } = settings();
  const line = flatten(path, 0.5);
  const ends: Handle[] = [
    { type: 'end', id, role: 'source', at: line[0] },
    { type: 'end', id, role: 'target', at: line[line.length - 1] },
  ];
  const slot = scene.store.connections.slotOf(id);
  const nodes = [scene.store.adjacency.source(slot), scene.store.adjacency.target(slot)];
  // To a collapsed box, waypoints are not drawn.
  const routes = canEditWaypoints && nodes.every((node) => scene.nesting.standInFor(node) === node);
  return [
    ...(canReconnect ? ends : []),
    ...(routes ? waypointHandles(id, line, scene.store.connections.at(slot).points ?? []) : []),
  ];
}

function waypointHandles(id: Id, line: readonly Point[], waypoints: readonly Point[]): Handle[] {
  const handles: Handle[] = waypoints.map((at, index) => ({ type: 'waypoint', id, index, at }));
  let rest = line;
  for (const [index, waypoint] of [...waypoints, undefined].entries()) {
    const away = rest
      .slice(1)
      .map((point, i) => (waypoint ? distanceToLine([rest[i], point], waypoint) : -i));
    const cut = away.indexOf(Math.min(...away)) + 1;
    handles.push({
      type: 'insert',
      id,
      index,
      at: lineMiddle([...rest.slice(0, cut), waypoint ?? rest[cut]]),
    });
    if (waypoint) rest = [waypoint, ...rest.slice(cut)];
  }
  return handles;
}

/** The CSS cursor for a pointer that is on this. */
export function cursorFor(
  target: Target | undefined,
  handle: Handle | undefined,
  { settings }: EditContext,
): string {
  if (handle?.type === 'resize') {
    const { x, y } = handle.grip;
    return `${!y ? 'ew' : !x ? 'ns' : x === y ? 'nwse' : 'nesw'}-resize`;
  }
  if (handle)
    return { side: 'crosshair', end: 'move', waypoint: 'move', insert: 'copy', toggle: 'pointer' }[
      handle.type
    ];
  if (target?.kind === 'anchor' && settings().canConnect && !settings().readonly) return 'crosshair';
  return target && target.kind !== 'group' ? 'pointer' : '';
}
