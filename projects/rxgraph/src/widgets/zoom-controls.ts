import { fromEvent } from 'rxjs';
import type { CoreLayer, CoreLayerContext } from '../graph-core';
import { builtLayer } from '../layers/built-layer';
import { addPanel, type Corner, dock } from './panel';

const SVG = 'http://www.w3.org/2000/svg';
const STEP = 1.6;
const ZOOM_OPTIONS = { duration: 250, maxScale: 1 };
const ICONS = {
  zoomOut: 'M3 8h10',
  zoomIn: 'M8 3v10M3 8h10',
  fit: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
};

/** A layer with the scale, and buttons to zoom out, zoom in and fit. */
export function zoomControls({ position = 'bottom-left' }: { readonly position?: Corner } = {}): CoreLayer {
  return builtLayer({ space: 'screen' }, (context) => build(context, position));
}

function build({ element, graph, onDetach }: CoreLayerContext, position: Corner): () => void {
  const { camera } = graph;
  const document = element.ownerDocument;
  const panel = addPanel(element, 'zoom-controls');
  panel.style.cssText += '; display: flex; align-items: center; padding: 3px; font-size: 13px';

  const addButton = (name: keyof typeof ICONS, act: () => void) => {
    const button = panel.appendChild(
      Object.assign(document.createElement('button'), { type: 'button', name }),
    );
    button.style.cssText =
      'display: grid; place-items: center; width: 32px; height: 32px; padding: 0; border: 0; border-radius: 7px; background: none; color: inherit; cursor: pointer';
    const icon = button.appendChild(document.createElementNS(SVG, 'svg'));
    icon.style.cssText =
      'width: 16px; height: 16px; fill: none; stroke: currentColor; stroke-width: 1.4; stroke-linecap: round';
    icon.setAttribute('aria-hidden', 'true');
    icon.appendChild(document.createElementNS(SVG, 'path')).setAttribute('d', ICONS[name]);
    onDetach(fromEvent(button, 'click').subscribe(act));
    return button;
  };
  const zoomOut = addButton('zoomOut', () => camera.zoomBy(1 / STEP, ZOOM_OPTIONS));
  const scale = panel.appendChild(document.createElement('span'));
  scale.style.cssText = 'width: 42px; text-align: center; font-variant-numeric: tabular-nums';
  const buttons = [
    zoomOut,
    addButton('zoomIn', () => camera.zoomBy(STEP, ZOOM_OPTIONS)),
    addButton('fit', () => camera.zoomTo('all', ZOOM_OPTIONS)),
  ];

  return () => {
    const words = graph.words;
    const percent = `${Number((camera.state.scale * 100).toFixed(camera.state.scale < 0.02 ? 1 : 0))}%`;
    dock(panel, position, camera);
    if (scale.textContent !== percent) scale.textContent = percent;
    for (const button of buttons) {
      const name = words[button.name];
      if (button.title !== name) button.title = button.ariaLabel = name;
    }
  };
}
