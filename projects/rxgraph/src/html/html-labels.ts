import { flatten, type Id, type Point, pointAlong, squareAround } from 'rxgraph/toolkit';
import type { GraphCore } from '../graph-core';
import { builtLayer } from '../layers/built-layer';
import type { HtmlLayerOf } from '../layers/layer';
import type { StoredConnection } from '../model/entities';
import { connectionStyleOf } from '../model/style-rules';
import { HtmlViews } from './html-views';
import type { HtmlTemplate } from './mounted-view';

/** Which connections `htmlLabels` serves. */
export interface HtmlLabelOptions {
  /** Also shows the template on connections that have no `label`, where one would be. `false` by default. */
  readonly unlabelled?: boolean;
}

/** A layer that shows the label of each connection that has one as the app's own HTML, at the detailed level. */
export function htmlLabels<Meta = unknown>(
  template: HtmlTemplate<StoredConnection<Meta>>,
  { unlabelled = false }: HtmlLabelOptions = {},
): HtmlLayerOf<GraphCore<unknown, Meta>> {
  return builtLayer({ zIndex: 9 }, (context) => {
    const { connections, geometry } = context.graph;
    const emptyPlaceOf = (id: Id): Point | undefined => {
      const [connection, path] = [connections.get(id), geometry.pathOf(id)];
      return (
        connection &&
        path &&
        pointAlong(flatten(path, 0.5), connectionStyleOf(connection).labelPosition ?? 0.5)
      );
    };
    const views = new HtmlViews<StoredConnection<Meta>>(context, {
      kind: 'connections',
      idsIn: (area) =>
        unlabelled
          ? [...new Set([...geometry.connectionsIn(area), ...geometry.labelsIn(area)])]
          : geometry.labelsIn(area),
      get: (id) => connections.get(id),
      rectOf: (id) => {
        const middle = geometry.labelOf(id) ?? (unlabelled ? emptyPlaceOf(id) : undefined);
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
