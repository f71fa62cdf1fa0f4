import { GraphCore } from 'rxgraph';
import { collaborate } from 'rxgraph/yjs';
import * as Y from 'yjs';

const docs = [new Y.Doc(), new Y.Doc()];
const [first, second] = docs.map((doc) => new GraphCore({ layers: [collaborate({ doc })] }));
docs[0].on('update', (update) => Y.applyUpdate(docs[1], update));
first.blocks.add({ id: 'a', name: 'Shared', x: 0, y: 0, width: 100, height: 60 });
console.log(second.blocks.get('a').name);
