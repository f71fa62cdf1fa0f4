import { type CoreLayer, GraphError, type Side } from 'rxgraph';
import { cssColour, show } from 'rxgraph/toolkit';
import { auditTime } from 'rxjs';
import { coloursOf } from './colours-of';
import type { ColourValue, Legend } from './legend';

/** Where the legend is, and its words. */
export interface ColourLegendOptions {
  /** `top-right` by default. */
  readonly position?: 'top-left' | 'top-right' | 'bottom-left' | 'bottom-right';
  /** Writes a category, or a bound of a step. By default numbers are written as the browser's language has them. */
  readonly format?: (value: ColourValue) => string;
  /** Its accessible name; `Legend` by default. */
  readonly label?: string;
  /** The row of the rarest categories; `Other` by default. */
  readonly otherLabel?: string;
  /** The row of the blocks with no value; `No value` by default. */
  readonly missingLabel?: string;
}

const MARGIN = 12;

/** A layer that lists the colours of `colourBy`, each with its value and count. It is hidden while there are none. */
export function colourLegend(options: ColourLegendOptions = {}): CoreLayer {
  const { position = 'top-right', label = 'Legend' } = options;
  if (!/^(top|bottom)-(left|right)$/.test(position))
    throw new GraphError(
      'invalid-argument',
      `colourLegend got ${show(position)} as position. Give it a corner, such as top-right.`,
    );
  return {
    type: 'html',
    space: 'screen',
    zIndex: 21,
    attach({ element, graph, frames, attempt }) {
      const panel = append(
        element,
        'div',
        `position: absolute; box-sizing: border-box; max-width: min(260px, 45%); padding: 8px 12px;
        border-radius: 10px; font-size: 12px; line-height: 20px; pointer-events: auto; cursor: default;
        background: ${cssColour('blockFill')}; color: ${cssColour('blockText')};
        box-shadow: 0 0 0 1px ${cssColour('grid')}, 0 4px 14px #0000001a`,
      );
      Object.assign(panel, { role: 'group', ariaLabel: label, hidden: true });
      panel.setAttribute('data-rxg-legend', '');
      return coloursOf(graph)
        .legend$.pipe(auditTime(0, frames))
        .subscribe((legend) =>
          attempt(options, 'the format of a legend', () => fill(panel, legend, options)),
        );
    },
    update({ element, graph }) {
      const { style } = element.firstElementChild as HTMLElement;
      for (const side of position.split('-') as Side[])
        style[side] = `${graph.camera.insets[side] + MARGIN}px`;
    },
  };
}

function fill(panel: HTMLElement, legend: Legend | undefined, options: ColourLegendOptions): void {
  const { format = formatValue, otherLabel = 'Other', missingLabel = 'No value' } = options;
  panel.replaceChildren();
  panel.hidden = !legend;
  if (!legend) return;
  if (legend.title) append(panel, 'div', 'font-weight: 600; overflow-wrap: anywhere', legend.title);
  const list = append(panel, 'ul', 'margin: 0; padding: 0; list-style: none');
  const addRow = (text: string, count: number, colour?: string) => {
    const row = append(list, 'li', 'display: flex; align-items: center; gap: 8px');
    const swatch = append(
      row,
      'span',
      'flex: none; box-sizing: border-box; width: 12px; height: 12px; border-radius: 3px; forced-color-adjust: none',
    );
    if (colour) swatch.style.background = colour;
    else swatch.style.border = `1px solid ${cssColour('blockStroke')}`;
    append(
      row,
      'span',
      'flex: 1; overflow: hidden; text-overflow: ellipsis; white-space: nowrap',
      text,
    ).title = text;
    // The space keeps a screen reader from joining the value and the count.
    const countStyle = `color: ${cssColour('connectionText')}; font-variant-numeric: tabular-nums`;
    append(row, 'span', countStyle, ` ${count.toLocaleString()}`);
  };
  for (const { value, below, count, colour } of legend.entries)
    addRow(below === undefined ? format(value) : `${format(value)} – <${format(below)}`, count, colour);
  if (legend.other) addRow(otherLabel, legend.other.count, legend.other.colour);
  if (legend.missing) addRow(missingLabel, legend.missing);
}

function formatValue(value: ColourValue): string {
  return typeof value === 'number'
    ? value.toLocaleString(undefined, { maximumSignificantDigits: 15 })
    : String(value);
}

function append(parent: HTMLElement, tag: string, style: string, text = ''): HTMLElement {
  const element = parent.appendChild(parent.ownerDocument.createElement(tag));
  element.style.cssText = style;
  element.textContent = text;
  return element;
}
