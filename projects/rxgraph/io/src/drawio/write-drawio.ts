import {
  anchorPosition,
  type Block,
  type Group,
  type Point,
  type Rect,
  type StoredConnection,
} from 'rxgraph';
import { pointOnSide } from 'rxgraph/toolkit';
import { type Entity, type ExportContext, simpleMeta, type Writer } from '../writing/export-context';
import { EXTRAS_ATTRIBUTE } from '../writing/extras';
import { knownLineStyle, stringOf } from '../writing/known-style';
import { type Attributes, tag } from '../writing/xml-text';
import { blockValues, connectionValues, groupValues, styleText, type StyleValues } from './write-style';
import { tableOf, type TablePart } from './write-table';

const [ROOT, LAYER] = ['0', '1'];
const RESERVED = /^(rxgraph|id|label|placeholders?|xml.*)$/i;
const ORIGIN: Point = { x: 0, y: 0 };
const UNIT: Rect = { ...ORIGIN, width: 1, height: 1 };
const COLLAPSED = { width: 160, height: 40 };
/** No entity's id has this in it, so that of a row or a label, which does, is free. */
const PART_SEPARATOR = '~';

const geometryOf = ({ x, y, width, height }: Rect, origin: Point, ...content: string[]) =>
  tag('mxGeometry', { x: x - origin.x, y: y - origin.y, width, height, as: 'geometry' }, ...content);

class DrawioSerialiser {
  private readonly cells: string[] = [];
  private readonly rows = new Map<Entity, readonly TablePart[] | undefined>();

  constructor(private readonly context: ExportContext) {}

  write(connections: readonly StoredConnection[]): string {
    const { context, cells } = this;
    const extras = context.unsupportedConnections;
    cells.push(
      extras
        ? tag('object', { id: ROOT, [EXTRAS_ATTRIBUTE]: extras }, tag('mxCell'))
        : tag('mxCell', { id: ROOT }),
      tag('mxCell', { id: LAYER, parent: ROOT }),
    );
    this.addMembers(undefined, ORIGIN);
    for (const connection of connections) this.addConnection(connection);
    const model = tag('mxGraphModel', { page: 0 }, tag('root', {}, `\n${cells.join('\n')}\n`));
    const page = tag('diagram', { id: 'page-1', name: 'Page-1' }, model);
    return `<?xml version="1.0" encoding="UTF-8"?>\n${tag('mxfile', {}, page)}\n`;
  }

  /** A cell with data is wrapped in an `<object>`, which then has its id and its label. */
  private add(entity: Entity, label: string | undefined, attributes: Attributes, geometry: string): void {
    const id = this.context.idOf(entity);
    const extras = this.context.extras.get(entity);
    const data = simpleMeta(entity, RESERVED);
    if (extras) data.push([EXTRAS_ATTRIBUTE, extras]);
    this.cells.push(
      data.length
        ? tag(
            'object',
            { id, label: label ?? '', ...Object.fromEntries(data) },
            tag('mxCell', attributes, geometry),
          )
        : tag('mxCell', { id, value: label ?? '', ...attributes }, geometry),
    );
  }

  private addMembers(group: Group | undefined, origin: Point): void {
    const { context } = this;
    const parent = group ? context.idOf(group) : LAYER;
    const members = context.membersOf(group);
    // Later cells lie over earlier ones, and frames belong behind blocks.
    for (const member of members) if (context.isGroup(member)) this.addGroup(member, parent, origin);
    for (const member of members) if (!context.isGroup(member)) this.addBlock(member, parent, origin);
  }

  private addGroup(group: Group, parent: string, origin: Point): void {
    const frame = this.context.frameOf(group) ?? { ...origin, ...COLLAPSED };
    const expanded = { ...frame, x: frame.x - origin.x, y: frame.y - origin.y, as: 'alternateBounds' };
    this.add(
      group,
      group.name,
      { style: styleText(groupValues(group)), vertex: 1, collapsed: group.collapsed ? 1 : undefined, parent },
      group.collapsed
        ? geometryOf({ ...frame, ...COLLAPSED }, origin, tag('mxRectangle', expanded))
        : geometryOf(frame, origin),
    );
    this.addMembers(group, frame);
  }

  private addBlock(block: Block, parent: string, origin: Point): void {
    const table = tableOf(block);
    const style = styleText({ ...blockValues(block), ...table?.values });
    const attributes = { style, vertex: 1, visible: block.hidden ? 0 : undefined, parent };
    this.add(block, table?.label ?? block.name, attributes, geometryOf(block, origin));
    this.addParts(table?.parts, this.context.idOf(block));
    if (table?.hasRows) this.rows.set(block, table.parts);
  }

  private addParts(parts: readonly TablePart[] = [], parent: string): void {
    for (const [i, { label, values, rect, parts: fields }] of parts.entries()) {
      const id = parent + PART_SEPARATOR + i;
      this.cells.push(
        tag(
          'mxCell',
          { id, value: label, style: styleText(values), vertex: 1, parent },
          geometryOf(rect, ORIGIN),
        ),
      );
      this.addParts(fields, id);
    }
  }

  private addConnection(connection: StoredConnection): void {
    const [source, target] = [this.endOf(connection, 'source'), this.endOf(connection, 'target')];
    const { labelPosition } = knownLineStyle(connection);
    const points = (connection.points ?? []).map(({ x, y }) => tag('mxPoint', { x, y }));
    const style = styleText({ ...connectionValues(connection), ...source.values, ...target.values });
    this.add(
      connection,
      connection.label,
      { style, edge: 1, parent: LAYER, source: source.id, target: target.id },
      tag(
        'mxGeometry',
        { x: labelPosition === undefined ? undefined : 2 * labelPosition - 1, relative: 1, as: 'geometry' },
        points.length > 0 && tag('Array', { as: 'points' }, points.join('')),
      ),
    );
    const parent = this.context.idOf(connection);
    for (const role of ['source', 'target'] as const) {
      const value = stringOf(connection[`${role}Label`]);
      const [x, align] = role === 'source' ? [-1, 'left'] : [1, 'right'];
      const attributes = {
        style: styleText({ align, verticalAlign: 'bottom' }, 'edgeLabel'),
        vertex: 1,
        connectable: 0,
        parent,
      };
      if (value)
        this.cells.push(
          tag(
            'mxCell',
            { id: parent + PART_SEPARATOR + role, value, ...attributes },
            tag('mxGeometry', { x, relative: 1, as: 'geometry' }),
          ),
        );
    }
  }

  /** The cell that a connection ends on, which is a row if its anchor is beside one, and the place on that cell. */
  private endOf(
    connection: StoredConnection,
    role: 'source' | 'target',
  ): { id: string; values: StyleValues } {
    const { context } = this;
    const end = context.endOf(connection, role) as Block | Group;
    const [id, anchorId, side] = [
      context.idOf(end),
      connection[`${role}AnchorId`],
      connection[`${role}Side`],
    ];
    const prefix = role === 'source' ? 'exit' : 'entry';
    const at = (point: Point | undefined) => ({
      [`${prefix}X`]: point && Number(point.x.toFixed(4)),
      [`${prefix}Y`]: point && Number(point.y.toFixed(4)),
    });
    if (context.isGroup(end)) return { id, values: at(side && pointOnSide(UNIT, side, 0.5)) };

    const anchor = anchorId === undefined ? undefined : anchorPosition({ ...end, ...ORIGIN }, anchorId);
    if (anchor?.side === 'left' || anchor?.side === 'right') {
      const row =
        this.rows.get(end)?.findIndex(({ rect }) => anchor.y >= rect.y && anchor.y < rect.y + rect.height) ??
        -1;
      if (row >= 0) return { id: id + PART_SEPARATOR + row, values: at(pointOnSide(UNIT, anchor.side, 0.5)) };
    }
    const point = anchor
      ? { x: anchor.x / end.width, y: anchor.y / end.height }
      : side && pointOnSide(UNIT, side, 0.5);
    return { id, values: at(point && unturned(point, blockValues(end))) };
  }
}

/** draw.io turns and flips a place with its shape. */
function unturned({ x, y }: Point, { direction, flipV }: StyleValues): Point {
  if (direction) return direction === 'north' ? { x: 1 - y, y: x } : { x: y, y: 1 - x };
  return { x, y: flipV ? 1 - y : y };
}

/** An uncompressed draw.io file of one page. */
export const drawioWriter: Writer = {
  sharesIds: true,
  sanitiseId: (id) => {
    const safe = id.replace(/[\p{Cc}\p{Cs}\ufffe\uffff~]/gu, '_');
    // draw.io looks ids up in an array, and so fails on one such as `map` or `length`.
    return !safe || safe === ROOT || safe === LAYER || safe in [] ? `_${safe}` : safe;
  },
  write: (context, connections) => new DrawioSerialiser(context).write(connections),
};
