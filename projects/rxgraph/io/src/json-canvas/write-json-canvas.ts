import { anchorPosition, type Block, type Group, type Rect, type StoredConnection } from 'rxgraph';
import type { Entity, Manuscript, Writer } from '../export/manuscript';
import { hexColour } from '../export/plain-colour';
import { REMAINDER } from '../export/remainder';
import { type Fields, fieldsOf, textOf, without } from '../text/fields';
import { cardName } from './card-name';
import { canvasColour } from './read-json-canvas';

const whole = ({ x, y, width, height }: Rect) => ({
  x: Math.round(x),
  y: Math.round(y),
  width: Math.max(Math.round(width), 1),
  height: Math.max(Math.round(height), 1),
});

/** The colour as the file had it, a preset perhaps, unless it has been changed since. */
function colourOf(entity: Entity, shown: string | undefined): unknown {
  const { color } = fieldsOf(entity.meta);
  return shown !== undefined && canvasColour(color) === shown ? color : hexColour(shown)?.slice(0, 7);
}

function contentOf({ is, name = '', meta }: Block): Fields {
  const own = fieldsOf(meta);
  if ((is === 'file' && textOf(own['file'])) || (is === 'link' && textOf(own['url'])))
    return { ...own, type: is };
  if (is === 'text' && typeof own['text'] === 'string' && cardName(own['text']) === name)
    return { ...own, type: 'text' };
  // A card is Markdown, and a name is not.
  return {
    type: 'text',
    text: name.replace(/[\\`*_[\]<>#|~=$&]|^\s*[-+]/gm, (sign) => `${sign.slice(0, -1)}\\${sign.at(-1)}`),
  };
}

function nodeOf(entity: Block | Group, manuscript: Manuscript): Fields {
  const [id, remainder] = [manuscript.idOf(entity), manuscript.remainders.get(entity)];
  if (manuscript.isGroup(entity)) {
    const frame = manuscript.frameOf(entity) ?? { x: 0, y: 0, width: 1, height: 1 };
    const { background, backgroundStyle } = fieldsOf(entity.meta);
    return {
      id,
      type: 'group',
      ...whole(frame),
      label: entity.name,
      color: colourOf(entity, entity.style?.border),
      background,
      backgroundStyle,
      [REMAINDER]: remainder,
    };
  }
  const block = entity;
  return {
    id,
    ...without(contentOf(block), 'id'),
    ...whole(block),
    color: colourOf(block, block.style?.stroke ?? block.style?.fill),
    [REMAINDER]: remainder,
  };
}

function edgeOf(connection: StoredConnection, manuscript: Manuscript): Fields {
  const [from, to] = (['source', 'target'] as const).map((role) => {
    const end = manuscript.endOf(connection, role) as Block;
    const anchorId = connection[`${role}AnchorId`];
    return {
      node: manuscript.idOf(end),
      side:
        (anchorId === undefined ? undefined : anchorPosition(end, anchorId)?.side) ??
        connection[`${role}Side`],
    };
  });
  const arrow = connection.style?.arrow ?? 'target';
  return {
    id: manuscript.idOf(connection),
    fromNode: from.node,
    fromSide: from.side,
    fromEnd: arrow === 'source' || arrow === 'both' ? 'arrow' : undefined,
    toNode: to.node,
    toSide: to.side,
    toEnd: arrow === 'source' || arrow === 'none' ? 'none' : undefined,
    label: connection.label,
    color: colourOf(connection, connection.style?.stroke),
    [REMAINDER]: manuscript.remainders.get(connection),
  };
}

/** JSON Canvas 1.0. Groups come first, since the order is also the stacking. */
export const jsonCanvasWriter: Writer = {
  spell: (id) => id || '_',
  write(manuscript, connections) {
    const { blocks, groups } = manuscript.document;
    const nodes = [...groups, ...blocks].map((entity) => nodeOf(entity, manuscript));
    return JSON.stringify(
      {
        nodes,
        edges: connections.map((connection) => edgeOf(connection, manuscript)),
        [REMAINDER]: manuscript.unwritten,
      },
      undefined,
      '\t',
    );
  },
};
