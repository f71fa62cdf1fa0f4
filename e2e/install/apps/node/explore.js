import { Graph } from 'rxgraph';
import { findCommunities, isolate } from 'rxgraph/explore';
import { exportGraph, importGraph } from 'rxgraph/io';
import { firstValueFrom } from 'rxjs';

const fromMermaid = new Graph(
  await importGraph('flowchart LR\n  a --> b --> c --> a\n  c --> x --> y --> z --> x'),
);
const graph = new Graph(await importGraph(await exportGraph(fromMermaid, 'drawio')));
const communities = await firstValueFrom(findCommunities(graph));
isolate(graph, { around: ['x'], downstream: 2 });
console.log(graph.geometry.blocksIn(graph.usableRect).join(''), communities.of('a') !== communities.of('z'));
