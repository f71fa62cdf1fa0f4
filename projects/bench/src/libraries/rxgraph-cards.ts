import { Graph } from 'rxgraph';
import { cardLook } from 'rxgraph/looks';
import { cardOf } from '../page/card';
import { registerAdapter } from '../page/rendering-benchmark';
import { rxgraphCardsAdapter } from '../page/rxgraph-adapter';

const settings = { looks: { '*': cardLook(cardOf) } };
registerAdapter(rxgraphCardsAdapter((scene) => new Graph({ ...scene, settings })));
