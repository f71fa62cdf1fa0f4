import { type Block, Graph, htmlBlocks, minimap, zoomControls } from 'rxgraph';
import { map, timer } from 'rxjs';
import { h, showPage } from './dom';

interface Sensor {
  readonly load: number;
}

const sensor = (id: string, x: number, y: number): Block<Sensor> => ({
  id,
  name: id,
  x,
  y,
  width: 190,
  height: 84,
  meta: { load: 40 },
});
const link = (sourceBlockId: string, targetBlockId: string) => ({ sourceBlockId, targetBlockId });

const graph = new Graph<Sensor>({
  settings: { groupBy: ({ id }) => (id === 'Gateway' || id === 'Database' ? undefined : 'Services') },
  blocks: [
    sensor('Gateway', 0, 130),
    sensor('Search', 300, 0),
    sensor('Checkout', 300, 130),
    sensor('Accounts', 300, 260),
    sensor('Database', 600, 130),
  ],
  connections: ['Search', 'Checkout', 'Accounts'].flatMap((id) => [
    link('Gateway', id),
    link(id, 'Database'),
  ]),
});

// Zoomed in, each block is plain DOM.
graph.addLayer(
  htmlBlocks<Sensor>({
    '*': (element, block) => {
      const meter = h('meter', {
        max: 100,
        low: 60,
        high: 85,
        optimum: 0,
        ariaLabel: 'Load',
        value: block.meta?.load ?? 0,
      });
      element.append(h('div', { className: 'panel sensor' }, h('strong', {}, block.name ?? ''), meter));
      return { update: ({ meta }) => (meter.value = meta?.load ?? 0) };
    },
  }),
);

graph.addLayer(minimap());
graph.addLayer(zoomControls());

// Any stream of patches can drive the graph. These loads are made up.
graph.feed(
  timer(0, 600).pipe(
    map((tick) =>
      graph.blocks.all().map(({ id }, i) => ({ id, meta: { load: 50 + 45 * Math.sin(tick / 3 + 2 * i) } })),
    ),
    map((update) => ({ blocks: { update } })),
  ),
);

const { host, status } = showPage();
graph.attach(host);
graph.camera.zoomTo('all');

graph.selection.blocks.entities$
  .pipe(
    map((blocks) =>
      blocks.length ? `Selected: ${blocks.map(({ name }) => name).join(', ')}` : 'Nothing selected',
    ),
  )
  .subscribe((text) => (status.textContent = text));
