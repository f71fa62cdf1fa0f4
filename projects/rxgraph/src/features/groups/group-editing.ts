import { centerOf, cssColour, worldOnScreen } from 'rxgraph/toolkit';
import { ignoreElements, map, merge, tap } from 'rxjs';
import type { CoreLayer, Gesture, GraphCore, Handle, Hovered } from '../../core-api';
import { addKeyCommands, feature } from '../shared/feature';
import { loneSelected } from '../shared/overlay-parts';
import { onSelection } from '../shared/selecting';
import { groupSelection, toggleCollapse, ungroupSelection } from './grouping';

/** With more groups than this in view, a button on each collapsed one is only clutter. */
const MAX_TOGGLES = 200;

/** The buttons of the lone selected group, the hovered one, and the collapsed ones in view. */
function toggleHandles(graph: GraphCore, { groupId }: Hovered): Handle[] {
  const { settings, geometry, groups, camera } = graph;
  if (settings.readonly || !settings.canCollapse) return [];
  const inView = geometry.groupsIn(worldOnScreen(camera.state), MAX_TOGGLES);
  const collapsedIds = inView.length > MAX_TOGGLES ? [] : inView.filter((id) => groups.get(id)?.collapsed);
  return [...new Set([...loneSelected(graph, 'groups'), groupId, ...collapsedIds])].flatMap((id) => {
    const [group, rect] = [groups.get(id), id !== undefined && geometry.boundsOf('groups', id)];
    if (!group || !rect) return [];
    return {
      name: 'toggle',
      owner: { kind: 'group', id: group.id },
      at: {
        x: rect.x + rect.width - Math.min(26, rect.width / 2),
        y: group.collapsed ? centerOf(rect).y : rect.y,
      },
      radius: 9,
      icon: group.collapsed ? 'm-4 0h8m-4-4v8' : 'm-4 0h8',
      style: `stroke: ${cssColour('groupText')}; stroke-width: 1.2`,
    };
  });
}

/** Collapses or expands a group on a click of its button, and expands one on a double click. */
function collapseGesture(graph: GraphCore): Gesture {
  return {
    priority: -70,
    handles: (hovered) => toggleHandles(graph, hovered),
    run: ({ clicks$, doubleClicks$ }) =>
      merge(
        clicks$.pipe(map(({ handle }) => handle?.name === 'toggle' && !graph.gesturing && handle.owner)),
        doubleClicks$.pipe(
          map(
            ({ handle, target }) =>
              !handle && target?.kind === 'group' && graph.groups.get(target.id)?.collapsed && target,
          ),
        ),
      ).pipe(
        tap((group) => group && toggleCollapse(graph, [group.id])),
        ignoreElements(),
      ),
  };
}

function setUp(graph: GraphCore) {
  const { focus } = graph;
  return [
    graph.addGesture(collapseGesture(graph)),
    addKeyCommands(graph, {
      group: onSelection(graph, groupSelection),
      ungroup: onSelection(graph, ungroupSelection),
      toggleCollapse: () =>
        void toggleCollapse(graph, focus.target?.kind === 'group' ? [focus.target.id] : undefined),
    }),
  ];
}

/** The feature that groups and ungroups by key, and collapses and expands groups by key or by the button on their frame. */
export function groupEditing(): CoreLayer {
  return feature(setUp);
}
