import { Graph } from 'rxgraph';
import { importGraph } from 'rxgraph/io';
import { layout } from 'rxgraph/layout';
import { lastValueFrom } from 'rxjs';

const { blocks, connections } = await importGraph('digraph { a -> b }', { fileName: 'flow.dot' });
const graph = new Graph({ blocks, connections });
await lastValueFrom(layout(graph));

const { x, y, width, height } = graph.blocks.get('b');
const hits = graph.hitTest({ x: x + width / 2, y: y + height / 2 });
console.log(JSON.stringify(hits.filter(({ kind }) => kind === 'block').map(({ id }) => id)));
