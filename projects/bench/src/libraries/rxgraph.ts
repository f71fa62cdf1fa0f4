import { Graph } from 'rxgraph';
import { rxgraphSubject } from '../page/rxgraph-subject';
import { expose } from '../page/trials';

expose(rxgraphSubject((scene) => new Graph(scene)));
