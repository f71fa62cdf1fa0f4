import { Graph } from 'rxgraph';

const graph = new Graph({
  blocks: [
    { id: 'a', name: 'Extract', x: 40, y: 40, width: 160, height: 80, style: { fill: '#ff0000' } },
    { id: 'b', name: 'Load', x: 340, y: 40, width: 160, height: 80, style: { fill: '#0000ff' } },
  ],
  connections: [{ sourceBlockId: 'a', targetBlockId: 'b' }],
});
graph.attach(document.getElementById('host')!);
