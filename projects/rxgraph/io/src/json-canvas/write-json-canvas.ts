import { anchorPosition, type Block, type Group, type Rect, type StoredConnection } from 'rxgraph';
import { hexColour } from 'rxgraph/toolkit';
import { type Fields, fieldsOf, textOf, without } from '../text/fields';
import type { Entity, ExportContext, Writer } from '../writing/export-context';
import { EXTRAS_ATTRIBUTE } from '../writing/extras';
import { knownLineStyle } from '../writing/known-style';
import { cardName } from './card-name';
import { canvasColour } from './read-json-canvas';

const roundRect = ({ x, y, width, height }: Rect) => ({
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
  // A card's text is Markdown and a name is plain text, so it is escaped.
  return {
    type: 'text',
    text: name.replace(/[\\`*_[\]<>#|~=$&]|^\s*[-+]/gm, (sign) => `${sign.slice(0, -1)}\\${sign.at(-1)}`),
  };
}

function nodeOf(entity: Block | Group, context: ExportContext): Fields {
  const [id, extras] = [context.idOf(entity), context.extras.get(entity)];
  if (context.isGroup(entity)) {
    const frame = context.frameOf(entity) ?? { x: 0, y: 0, width: 1, height: 1 };
    const { background, backgroundStyle } = fieldsOf(entity.meta);
    return {
      id,
      type: 'group',
      ...roundRect(frame),
      label: entity.name,
      color: colourOf(entity, entity.style?.border),
      background,
      backgroundStyle,
      [EXTRAS_ATTRIBUTE]: extras,
    };
  }
  const block = entity;
  return {
    id,
    ...without(contentOf(block), 'id'),
    ...roundRect(block),
    color: colourOf(block, block.style?.stroke ?? block.style?.fill),
    [EXTRAS_ATTRIBUTE]: extras,
  };
}

function edgeOf(connection: StoredConnection, context: ExportContext): Fields {
  const [from, to] = (['source', 'target'] as const).map((role) => {
    const end = context.endOf(connection, role) as Block;
    const anchorId = connection[`${role}AnchorId`];
    return {
      node: context.idOf(end),
      side:
        (anchorId === undefined ? undefined : anchorPosition(end, anchorId)?.side) ??
        connection[`${role}Side`],
    };
  });
  const { sourceMarker, targetMarker } = knownLineStyle(connection);
  return {
    id: context.idOf(connection),
    fromNode: from.node,
    fromSide: from.side,
    fromEnd: sourceMarker === 'none' ? undefined : 'arrow',
    toNode: to.node,
    toSide: to.side,
    toEnd: targetMarker === 'none' ? 'none' : undefined,
    label: connection.label,
    color: colourOf(connection, connection.style?.stroke),
    [EXTRAS_ATTRIBUTE]: context.extras.get(connection),
  };
}

/** JSON Canvas 1.0. Groups come first, since the order is also the stacking. */
export const jsonCanvasWriter: Writer = {
  sanitiseId: (id) => id || '_',
  write(context, connections) {
    const { blocks, groups } = context.document;
    const nodes = [...groups, ...blocks].map((entity) => nodeOf(entity, context));
    return JSON.stringify(
      {
        nodes,
        edges: connections.map((connection) => edgeOf(connection, context)),
        [EXTRAS_ATTRIBUTE]: context.unsupportedConnections,
      },
      undefined,
      '\t',
    );
  },
};
