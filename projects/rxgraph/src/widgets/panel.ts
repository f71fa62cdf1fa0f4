import { cssColour, type Side } from 'rxgraph/toolkit';
import type { Camera } from '../camera/camera';

/** A corner of the viewport, inside its insets. */
export type Corner = 'top-left' | 'top-right' | 'bottom-left' | 'bottom-right';

const MARGIN = 12;

/** A small box over the graph, in the theme's colours. It does not clip: a rounded clip costs a pass on every frame. */
export function addPanel(parent: HTMLElement, name: string): HTMLElement {
  const panel = parent.appendChild(parent.ownerDocument.createElement('div'));
  panel.setAttribute(`data-rxg-${name}`, '');
  panel.style.cssText = `
    position: absolute; will-change: transform; pointer-events: auto; cursor: default; border-radius: 10px;
    background: ${cssColour('blockFill')}; color: ${cssColour('blockText')};
    box-shadow: 0 0 0 1px ${cssColour('grid')}, 0 4px 14px #0000001a`;
  return panel;
}

export function dock({ style }: HTMLElement, corner: Corner, { insets }: Camera): void {
  for (const side of corner.split('-') as Side[]) style[side] = `${insets[side] + MARGIN}px`;
}
