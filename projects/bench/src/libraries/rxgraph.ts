import { Graph } from 'rxgraph';
import { rxgraphAdapter } from '../page/rxgraph-adapter';
import { registerAdapter } from '../page/rendering-benchmark';

registerAdapter(rxgraphAdapter((scene) => new Graph(scene)));
