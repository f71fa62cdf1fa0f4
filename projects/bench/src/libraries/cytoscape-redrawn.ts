import { cytoscapeSubject } from '../page/cytoscape-subject';
import { expose } from '../page/trials';

expose(cytoscapeSubject(false));
