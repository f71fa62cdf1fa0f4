import { squareAround } from 'rxgraph/toolkit';
import type { GraphCore } from '../graph-core';
import { builtLayer } from '../layers/built-layer';
import type { HtmlLayerOf } from '../layers/layer';
import type { StoredConnection } from '../model/entities';
import { HtmlViews } from './html-views';
import type { HtmlTemplate } from './mounted-view';

/** A layer that shows the label of each connection that has one as the app's own HTML, at the detailed level. */
export function htmlLabels<Meta = unknown>(
  template: HtmlTemplate<StoredConnection<Meta>>,
): HtmlLayerOf<GraphCore<unknown, Meta>> {
  return builtLayer({ zIndex: 9 }, (context) => {
    const { connections, geometry } = context.graph;
    const views = new HtmlViews<StoredConnection<Meta>>(context, {
      kind: 'connections',
      idsIn: (area) => geometry.labelsIn(area),
      get: (id) => connections.get(id),
      rectOf: (id) => {
        const middle = geometry.labelOf(id);
        return middle && squareAround(middle, 0);
      },
      pick: () => template,
      place: (element, { id }, { x, y }) => {
        element.style.transform = `translate(${x}px, ${y}px) translate(-50%, -50%)`;
        element.style.width = 'max-content';
        element.setAttribute('data-rxg-label', String(id));
      },
    });
    return () => void views.sync();
  });
}
