import type { GraphCore } from '../graph-core';
import { builtLayer } from '../layers/built-layer';
import type { HtmlLayerOf } from '../layers/layer';
import type { Group } from '../model/entities';
import { HtmlViews } from './html-views';
import type { HtmlTemplate } from './mounted-view';

/** A layer that shows groups as the app's own HTML at the detailed level, over the canvas and under HTML blocks. */
export function htmlGroups<Meta = unknown>(
  template: HtmlTemplate<Group<Meta>>,
): HtmlLayerOf<GraphCore<unknown, unknown, Meta>> {
  return builtLayer({ zIndex: 8 }, (context) => {
    const { groups, geometry } = context.graph;
    const views = new HtmlViews<Group<Meta>>(context, {
      kind: 'groups',
      idsIn: (area) => geometry.groupsIn(area),
      get: (id) => groups.get(id),
      rectOf: (id) => geometry.boundsOf('groups', id),
      pick: () => template,
      place: (element, { id }, { x, y, width, height }) => {
        Object.assign(element.style, {
          transform: `translate(${x}px, ${y}px)`,
          width: `${width}px`,
          height: `${height}px`,
        });
        element.setAttribute('data-rxg-group', String(id));
      },
    });
    return () => void views.sync();
  });
}
