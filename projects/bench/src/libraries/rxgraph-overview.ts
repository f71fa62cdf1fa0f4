import { Graph } from 'rxgraph';
import { overview } from 'rxgraph/explore';
import { registerAdapter } from '../page/rendering-benchmark';
import { rxgraphAdapter } from '../page/rxgraph-adapter';

registerAdapter(rxgraphAdapter((scene) => new Graph({ ...scene, layers: [overview()] })));
