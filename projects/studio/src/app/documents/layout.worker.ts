import { serveLayouts } from 'rxgraph/layout';

serveLayouts();
