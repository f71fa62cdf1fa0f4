import { Graph } from 'rxgraph';
import { exportSvg } from 'rxgraph/io';
import { tableLook } from 'rxgraph/looks';

const graph = new Graph({
  blocks: [
    { id: 'users', name: 'users', is: 'table', x: 0, y: 0, width: 200, height: 1, autoSize: 'height' },
  ],
  settings: { looks: { table: tableLook(() => ({ rows: [{ text: 'id', detail: 'uuid' }] })) } },
});
console.log(Array.from(exportSvg(graph).matchAll(/>([^<]+)<\/text>/g), ([, text]) => text).join(' '));
