import { cytoscapeAdapter } from '../page/cytoscape-adapter';
import { registerAdapter } from '../page/rendering-benchmark';

registerAdapter(cytoscapeAdapter(false));
