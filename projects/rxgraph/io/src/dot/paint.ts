import type { BlockStyle } from 'rxgraph';
import { clamp } from 'rxgraph/toolkit';
import { numberOf } from '../text/fields';
import { colourOf, type Values } from './dot-values';

/** What `style`, the pen and the colours say of a node, an edge or a cluster. */
export interface Paint extends Pick<BlockStyle, 'fill' | 'stroke' | 'borderWidth' | 'opacity'> {
  readonly dash?: 'dashed' | 'dotted';
  readonly isRounded: boolean;
}

const BOLD_WIDTH = 2.5;

/** The width of the pen, if the file sets one. `setlinewidth` is the older way to. */
export function penWidthOf(value: Values): number | undefined {
  const style = value('style') ?? '';
  const width = numberOf(value('penwidth') ?? /setlinewidth\(([\d.]+)\)/.exec(style)?.[1]);
  if (width !== undefined) return clamp(Math.abs(width), 0, 1000);
  return style.includes('bold') ? BOLD_WIDTH : undefined;
}

export function paintOf(value: Values): Paint {
  const style = value('style') ?? '';
  const filled = /filled|radial|striped|wedged/.test(style)
    ? (value('fillcolor') ?? value('color') ?? 'lightgrey')
    : undefined;
  const pen = value('pencolor') ?? value('color');
  const width = /^(none|invis|transparent)$/i.test(pen ?? '') ? 0 : penWidthOf(value);
  return {
    fill: colourOf(value, filled ?? value('bgcolor')),
    stroke: colourOf(value, pen),
    borderWidth: width === 1 ? undefined : width,
    dash: style.includes('dotted') ? 'dotted' : style.includes('dashed') ? 'dashed' : undefined,
    opacity: style.includes('invis') ? 0 : undefined,
    isRounded: style.includes('rounded'),
  };
}
