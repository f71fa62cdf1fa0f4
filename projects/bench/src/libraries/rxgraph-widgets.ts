import { fullGraph } from '../page/full-graph';
import { rxgraphAdapter } from '../page/rxgraph-adapter';
import { registerAdapter } from '../page/rendering-benchmark';

registerAdapter(rxgraphAdapter(fullGraph));
