import type { Theme } from 'rxgraph/toolkit';
import type { Dash } from '../model/styles';

/** What is needed to describe an entity, whether for a canvas or for an export. */
export interface DrawState {
  readonly theme: Theme;
  /** CSS pixels per world unit. */
  readonly scale: number;
  readonly selected: boolean;
}

/** The lengths of dashes and gaps for a line of this width; `undefined` for a solid one. */
export function dashLengths(dash: Dash | undefined, width: number): readonly number[] | undefined {
  if (typeof dash === 'object') return dash.some(Boolean) ? dash : undefined;
  return dash === 'dashed' ? [4 * width, 3 * width] : dash === 'dotted' ? [width, 2 * width] : undefined;
}
