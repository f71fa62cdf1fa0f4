import { ChangeDetectionStrategy, Component, DestroyRef, inject } from '@angular/core';
import { type Block, type Connection, Graph } from 'rxgraph';
import { RxgGraph, RxgMinimap, RxgZoomControls } from 'rxgraph/angular';
import { type Table, tableLook, type TableRow } from 'rxgraph/looks';
import { columnLineage } from '../tools/schema';

const words = (text: string) => text.split(' ');
const AREAS = [
  words('customer cart order invoice payment refund'),
  words('vendor brand product listing review vote'),
  words('account team project sprint task comment'),
  words('region depot route shipment parcel scan'),
  words('school course lesson exam question answer'),
];
const ACCENTS = words('#3b82f6 #f59e0b #10b981 #ec4899 #8b5cf6 #06b6d4 #ef4444');
const DETAILS = words('note tag event file rule job alert link version label grant');
const FIELDS = words(
  'name:text status:enum position:int data:jsonb code:char(8) active:bool due_on:date',
);
const SIDES = ['left', 'right'] as const;
const [blocks, connections]: [Block<Table>[], Connection[]] = [[], []];

/** Adds a table with a port on each side of each row, and a key to its parent. */
function addTable(id: string, group: string, x: number, y: number, parent?: Block) {
  const n = blocks.length;
  const rows = [
    'id:uuid',
    ...(parent ? [`${parent.id}_id:uuid`] : []),
    ...[...FIELDS, ...FIELDS].slice(n % 7, (n % 7) + 1 + ((n * 3) % 4)),
    'created_at:timestamp',
  ].map((field): TableRow => {
    const [text, detail] = field.split(':');
    const key = text === 'id' || (text.endsWith('_id') && 'foreign');
    return { text, detail, key, anchors: SIDES.map((side) => `${text}:${side}`) };
  });
  const anchors = rows.flatMap(({ text }) =>
    SIDES.map((side) => ({ id: `${text}:${side}`, type: 'row', side })),
  );
  const meta = { rows, accent: ACCENTS[Math.floor(n / 10) % ACCENTS.length] };
  const size = { width: 250, height: 1, autoSize: 'height' } as const;
  blocks.push({ id, name: `${id}s`, is: 'table', group, x, y, ...size, anchors, meta });
  // A table under its parent takes each side in turn, so that no two lines merge.
  const sideTo = (dx: number) => SIDES[dx ? Number(dx > 0) : (n / 10) % 2];
  if (parent)
    connections.push({
      sourceBlockId: parent.id,
      sourceAnchorId: `id:${sideTo(x - parent.x)}`,
      targetBlockId: id,
      targetAnchorId: `${parent.id}_id:${sideTo(parent.x - x)}`,
      style: {
        sourceMarker: 'only-one',
        targetMarker: n % 3 ? 'zero-or-many' : 'one-or-many',
      },
    });
  return blocks[n];
}

AREAS.forEach((names, column) => {
  let main: Block | undefined;
  names.forEach((name, row) => {
    const [x, y] = [column * 1500, row * 940];
    const detail = (i: number) => DETAILS[(column + row * 3 + i) % DETAILS.length];
    main = addTable(name, name, x + 360, y + 260, main);
    for (let i = 0; i < 3; i++) {
      addTable(`${name}_${detail(i)}`, name, x, y + i * 260, main);
      const childId = `${name}_${detail(i + 3)}`;
      const child = addTable(childId, name, x + 720, y + i * 260, main);
      addTable(`${child.id}_log`, name, x + 1080, y + i * 260, child);
    }
  });
});

@Component({
  selector: 'studio-schema',
  imports: [RxgGraph, RxgMinimap, RxgZoomControls],
  template:
    '<rxg-graph [graph]="graph"><rxg-minimap /><rxg-zoom-controls /></rxg-graph>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Schema {
  readonly graph = new Graph({
    blocks,
    connections,
    groups: AREAS.flat().map((id) => ({ id, name: id })),
    layers: [columnLineage()],
    settings: {
      connectionKind: 'step',
      looks: { table: tableLook<Table>(({ meta }) => meta) },
    },
  });

  constructor() {
    this.graph.camera.set({ x: 30, y: 50, scale: 0.75 });
    inject(DestroyRef).onDestroy(() => this.graph.destroy());
  }
}
