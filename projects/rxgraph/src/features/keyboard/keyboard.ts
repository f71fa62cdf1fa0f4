import { centerOf, modifiersOf, NORMALS } from 'rxgraph/toolkit';
import type { CoreLayer, GraphCore, KeyInput, Point, SelectionStrategy } from '../../core-api';
import { kindOfTarget } from '../shared/entities';
import { addKeyCommands, feature } from '../shared/feature';
import { selectAll } from '../shared/selecting';
import { FocusNavigation } from './focus-navigation';
import { oneTabStop } from './one-tab-stop';

const PAN_PIXELS = 80;
const ZOOM_STEP = 1.4;

function setUp(graph: GraphCore) {
  const { camera, selection, focus } = graph;
  const { left, right, top: up, bottom: down } = NORMALS;
  const navigation = new FocusNavigation(graph);
  const pan = ({ x, y }: Point) => camera.panBy({ x: -x * PAN_PIXELS, y: -y * PAN_PIXELS });
  const zooming = (move: () => void) => () => {
    move();
    graph.announce(graph.words.zoom(Math.round(camera.state.scale * 100)));
  };
  const select = (strategy: SelectionStrategy) => {
    if (focus.target) selection.select({ [kindOfTarget(focus.target)]: [focus.target.id] }, strategy);
    focus.set(focus.target, { reveal: false });
  };
  const openMenu = (key?: KeyInput) => {
    const world = centerOf(focus.bounds ?? camera.visibleRect);
    const modifiers = modifiersOf(key ?? { shiftKey: false, ctrlKey: false, metaKey: false, altKey: false });
    graph.dispatch('contextmenu', () => ({
      target: focus.target,
      world,
      screen: camera.toScreen(world),
      ...modifiers,
    }));
  };

  return [
    graph.addLayer(oneTabStop()),
    addKeyCommands(graph, {
      // With no control to go into, the key is left to `rename`.
      focusInside: () => (navigation.intoBlock() || !graph.settings.canRename ? undefined : false),
      select: () => select('replace'),
      toggleSelect: () => select('toggle'),
      selectAll: () => void selectAll(graph),
      contextMenu: openMenu,
    }),
    // Looking around disturbs no gesture.
    addKeyCommands(
      graph,
      {
        focusLeft: () => navigation.towards(left),
        focusRight: () => navigation.towards(right),
        focusUp: () => navigation.towards(up),
        focusDown: () => navigation.towards(down),
        focusNext: () => navigation.along('source'),
        focusPrevious: () => navigation.along('target'),
        focusOther: () => navigation.toOther(),
        focusGroup: () => navigation.toGroup(),
        // With nothing to deselect, Escape is the page's: it may close a dialog round the graph.
        cancel: () => (selection.size || graph.gesturing ? void selection.clear() : false),
        zoomIn: zooming(() => camera.zoomBy(ZOOM_STEP)),
        zoomOut: zooming(() => camera.zoomBy(1 / ZOOM_STEP)),
        fit: zooming(() => camera.zoomTo('all', { maxScale: 1 })),
        panLeft: () => pan(left),
        panRight: () => pan(right),
        panUp: () => pan(up),
        panDown: () => pan(down),
      },
      { duringGesture: true },
    ),
  ];
}

/** The feature that moves the focus, selects, pans and zooms by key, and makes the graph one tab stop. It edits nothing. */
export function keyboard(): CoreLayer {
  return feature(setUp);
}
