import type { Observable } from 'rxjs';
import type { Camera } from '../camera/camera';
import { rectToScreen } from '../camera/view';
import type { Sketch } from '../scene/sketch';
import { cssColour } from '../theme/theme-source';
import type { HtmlLayerOf } from './layer';

const SVG = 'http://www.w3.org/2000/svg';

/** Shows what gestures sketch, over the HTML blocks. It is SVG, since a second canvas would cost every frame. */
export function sketchLayer(sketch$: Observable<Sketch>): HtmlLayerOf<{ readonly camera: Camera }> {
  let sketch: Sketch = {};
  return {
    type: 'html',
    space: 'screen',
    zIndex: 15,
    attach: (context) =>
      sketch$.subscribe((latest) => {
        sketch = latest;
        context.invalidate();
      }),
    update: ({ element, graph }) => {
      if (!sketch.marquee) return element.replaceChildren();
      const { x, y, width, height } = rectToScreen(graph.camera.state, sketch.marquee);
      const svg = element.ownerDocument.createElementNS(SVG, 'svg');
      svg.style.cssText = `width: 100%; height: 100%; color: ${cssColour('accent')}`;
      const path = svg.appendChild(element.ownerDocument.createElementNS(SVG, 'path'));
      path.setAttribute(
        'd',
        `M${Math.round(x) + 0.5} ${Math.round(y) + 0.5}h${Math.round(width)}v${Math.round(height)}h${-Math.round(width)}z`,
      );
      path.setAttribute('data-rxg-sketch', 'marquee');
      path.style.cssText = 'stroke: currentColor; fill: currentColor; fill-opacity: 0.1';
      element.replaceChildren(svg);
    },
  };
}
