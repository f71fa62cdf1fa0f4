import { Graph } from 'rxgraph';
import { cardLook } from 'rxgraph/looks';
import { cardOf } from '../page/card';
import { registerAdapter } from '../page/rendering-benchmark';
import { rxgraphAdapter } from '../page/rxgraph-adapter';

// The plain blocks that these are compared with have no ports either.
const settings = { looks: { '*': cardLook(cardOf) } };
registerAdapter({ ...rxgraphAdapter((scene) => new Graph({ ...scene, settings })), showsCards: true });
