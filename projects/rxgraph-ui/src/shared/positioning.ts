import type { ConnectedPosition } from '@angular/cdk/overlay';

/** A side of a control. `start` and `end` follow the direction of the text. */
export type RxgPlacement = 'bottom' | 'top' | 'start' | 'end';

/** Where a popup goes on the side that `placement` names. Lengths are in CSS pixels. */
export interface RxgPositioning {
  /** Which of its edges lines up with the control's, or `center`; `start` by default. */
  readonly align?: 'start' | 'center' | 'end';
  /** Its distance from the control; 6 by default. */
  readonly gutter?: number;
  /** Moves it along the control's side: down, or in the direction of the text; 0 by default. */
  readonly shift?: number;
  /** Whether it may take the opposite side or edge when there is no room; `true` by default. */
  readonly flip?: boolean;
  /** Whether it is pushed into the window when it fits nowhere; `true` by default. */
  readonly slide?: boolean;
  /** The least space that it leaves at the edges of the window; 0 by default. */
  readonly overflowPadding?: number;
  /** Makes it exactly as wide as the control; `false` by default. */
  readonly sameWidth?: boolean;
}

const GUTTER = 6;
const OPPOSITE = { top: 'bottom', bottom: 'top', start: 'end', end: 'start' } as const;
const VERTICAL = { start: 'top', center: 'center', end: 'bottom' } as const;

/** The places to try for a popup, best first. */
export function positionsOf(
  placement: RxgPlacement,
  { align = 'start', gutter = GUTTER, shift = 0, flip = true }: RxgPositioning,
  isRightToLeft: boolean,
): ConnectedPosition[] {
  // The CDK mirrors `start` and `end`, but not its offsets.
  const forward = isRightToLeft ? -1 : 1;
  const positionAt = (side: RxgPlacement, edge: keyof typeof VERTICAL): ConnectedPosition =>
    side === 'top' || side === 'bottom'
      ? {
          originX: edge,
          overlayX: edge,
          originY: side,
          overlayY: OPPOSITE[side],
          offsetX: forward * shift,
          offsetY: side === 'top' ? -gutter : gutter,
        }
      : {
          originX: side,
          overlayX: OPPOSITE[side],
          originY: VERTICAL[edge],
          overlayY: VERTICAL[edge],
          offsetX: forward * (side === 'start' ? -gutter : gutter),
          offsetY: shift,
        };
  if (!flip) return [positionAt(placement, align)];
  return [...new Set([align, 'start', 'end'] as const)].flatMap((edge) =>
    [placement, OPPOSITE[placement]].map((side) => positionAt(side, edge)),
  );
}

/** The CDK adds the gutter after it has pushed a popup into the window, so the margin must allow for that. */
export function viewportMarginOf({ overflowPadding, gutter = GUTTER }: RxgPositioning): number {
  return overflowPadding ? overflowPadding + gutter : 0;
}
