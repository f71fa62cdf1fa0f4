import type { Graph, GraphEvents, NewBlock, Point, PointerDetail } from 'rxgraph';
import { NEW_BLOCKS } from '../blocks/new-blocks';
import { isolateItems } from '../explore/isolate-actions';
import type { MenuItem, MenuRequest } from '../shell/menu';

/** The menu for a right click, a long press or the menu key. It selects the entity that it is opened on. */
export function contextMenu(graph: Graph, { target, world, screen }: PointerDetail): MenuRequest {
  const { commands, clipboard, selection } = graph;
  const paste: MenuItem = {
    name: 'Paste',
    icon: 'paste',
    keys: 'Ctrl V',
    action: () => clipboard.paste(world),
  };
  const remove: MenuItem = { name: 'Delete', icon: 'trash', keys: 'Del', action: () => commands.delete() };
  if (!target) {
    const adds = NEW_BLOCKS.map(({ title, icon, block }) => ({
      name: `Add ${title.toLowerCase()}`,
      icon,
      action: () => commands.add(block, world),
    }));
    return {
      name: 'Graph',
      at: screen,
      items: [
        paste,
        { name: 'Select all', icon: 'group', keys: 'Ctrl A', action: () => commands.selectAll() },
        ...adds,
      ],
    };
  }

  const [kind, id] =
    target.kind === 'anchor'
      ? (['blocks', target.blockId] as const)
      : ([`${target.kind}s`, target.id] as const);
  if (!selection[kind].ids.has(id)) selection.select({ [kind]: [id] });
  const rename: MenuItem = {
    name: kind === 'connections' ? 'Edit label' : 'Rename',
    icon: 'note',
    keys: 'R',
    action: () => {
      graph.focus.set({ kind: target.kind === 'anchor' ? 'block' : target.kind, id });
      graph.runCommand('rename');
    },
  };
  const copies: MenuItem[] = [
    { name: 'Cut', icon: 'cut', keys: 'Ctrl X', action: () => clipboard.cut() },
    { name: 'Copy', icon: 'duplicate', keys: 'Ctrl C', action: () => clipboard.copy() },
    paste,
  ];
  const order: MenuItem[] = [
    { name: 'Bring to front', icon: 'front', action: () => commands.bringToFront() },
    { name: 'Send to back', icon: 'back', action: () => commands.sendToBack() },
  ];
  return {
    name: 'Selection',
    at: screen,
    items: [
      rename,
      ...(kind === 'blocks' ? isolateItems(graph) : []),
      ...(kind === 'connections' ? [] : [...copies, ...order]),
      remove,
    ],
  };
}

/** Offers a new block where a connection was dropped, and connects it, in one undo step. */
export function dropMenu(
  graph: Graph,
  { from, role, world, screen }: GraphEvents['connect-drop'],
): MenuRequest {
  const [other, wanted] = role === 'source' ? ['target', 'IN'] : ['source', 'OUT'];
  const anchorOf = ({ anchors }: NewBlock) => anchors?.find(({ type }) => type === wanted);
  const add = (block: NewBlock) =>
    graph.history.batch(() => {
      const middle: Point = { x: world.x + (block.width / 2) * (role === 'source' ? 1 : -1), y: world.y };
      const id = graph.commands.add(block, middle);
      if (id === undefined) return;
      graph.connections.add({
        [`${role}BlockId`]: from.blockId,
        [`${role}AnchorId`]: from.anchorId,
        [`${other}BlockId`]: id,
        [`${other}AnchorId`]: anchorOf(block)?.id,
      });
    });
  const presets = NEW_BLOCKS.filter(({ block }) => !block.anchors || anchorOf(block));
  return {
    name: 'Connect to a new block',
    at: screen,
    items: presets.map(({ title, icon, block }) => ({ name: title, icon, action: () => add(block) })),
  };
}
