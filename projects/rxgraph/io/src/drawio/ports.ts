import type { Anchor, AnchorStyle, Point, Side } from 'rxgraph';
import { centerOf, distance, pointOnSide } from 'rxgraph/toolkit';
import type { MxCell } from './mx-cells';
import type { Vertex } from './vertices';

const UNSEEN: AnchorStyle = { shape: 'none' };

/** Gives blocks their anchors: one for each row, and one for each other place at which an edge is fixed. */
export class Ports {
  private readonly anchors = new Map<Vertex, Map<string, Anchor>>();

  /** A row that is reached from both sides gets a second anchor, such as `id:right`. */
  onRow(vertex: Vertex, row: MxCell, side: 'left' | 'right'): string {
    const first = this.anchors.get(vertex)?.get(row.id);
    const point = { x: pointOnSide(vertex.rect, side, 0.5).x, y: centerOf(row.rect).y };
    return this.add(vertex, (first?.side ?? side) === side ? row.id : `${row.id}:${side}`, side, point);
  }

  /** The middle of a side needs no anchor, and a group can have none. */
  at(vertex: Vertex, side: Side, point: Point): string | undefined {
    const { rect, node } = vertex;
    if (node.isGroup || distance(point, pointOnSide(rect, side, 0.5)) < 1) return undefined;
    return this.add(vertex, `${Math.round(point.x - rect.x)},${Math.round(point.y - rect.y)}`, side, point);
  }

  /** Call it last, so that the anchors of the rows that edges end on are on the side that those come from. */
  addUnusedRows(vertex: Vertex): void {
    for (const row of vertex.rows)
      if (!this.anchors.get(vertex)?.has(row.id)) this.onRow(vertex, row, 'left');
  }

  private add(vertex: Vertex, id: string, side: Side, { x, y }: Point): string {
    const known = this.anchors.get(vertex) ?? new Map<string, Anchor>();
    if (known.has(id)) return id;
    const anchor = {
      id,
      type: 'port',
      side,
      offset: { x: x - vertex.rect.x, y: y - vertex.rect.y },
      style: UNSEEN,
    };
    this.anchors.set(vertex, known.set(id, anchor));
    (vertex.node.anchors ??= []).push(anchor);
    return id;
  }
}
