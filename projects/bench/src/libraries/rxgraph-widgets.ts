import { fullGraph } from '../page/full-graph';
import { rxgraphSubject } from '../page/rxgraph-subject';
import { expose } from '../page/trials';

expose(rxgraphSubject(fullGraph));
