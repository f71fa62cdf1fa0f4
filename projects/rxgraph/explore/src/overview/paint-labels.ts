import type { Theme } from 'rxgraph';
import { countText, PADDING, SWATCH } from './label';
import type { PlacedLabel } from './place-labels';

/** A placed label, with all else that decides how it looks. */
export interface StyledLabel extends PlacedLabel {
  /** The colour of its block. */
  readonly colour: string | undefined;
  readonly state: 'plain' | 'dimmed' | 'hovered' | 'selected';
}

/** The alphabetic baseline, from the top of a label. */
const BASELINE = 13.5;

export function paintLabels(
  canvas: CanvasRenderingContext2D,
  labels: readonly StyledLabel[],
  theme: Theme,
  plainFont: string,
  scale: number,
): void {
  canvas.textAlign = 'left';
  canvas.textBaseline = 'alphabetic';
  paintLeaders(canvas, labels, theme);
  let font = '';
  // Setting a font parses it, even if it is the same.
  const use = (wanted: string) => wanted !== font && (canvas.font = font = wanted);
  for (const { label, rect, colour, state } of labels) {
    const { x, y, width, height } = rect;
    const isMarked = state === 'hovered' || state === 'selected';
    // A label that hides the sides of a folded group's box takes the place of that box.
    const isBox = label.boxWidth !== undefined && label.boxWidth * scale < width + 4;
    canvas.globalAlpha = state === 'dimmed' ? 0.4 : 1;
    canvas.fillStyle = theme.blockFill;
    if (isMarked || isBox) {
      canvas.beginPath();
      canvas.roundRect(x, y, width, height, 4);
      canvas.fill();
    } else {
      // Rounded corners would take several times as long, and hardly show with no outline.
      canvas.fillRect(x, y + 1, width, height - 2);
    }
    if (isMarked || isBox) {
      canvas.strokeStyle = isMarked ? theme.accent : theme.blockFar;
      canvas.lineWidth = state === 'selected' ? 2 : 1;
      canvas.stroke();
    }
    let left = x + PADDING;
    if (label.kind === 'block') {
      canvas.fillStyle = colour ?? theme.blockFar;
      canvas.fillRect(left, y + 6, 7, 7);
      left += SWATCH;
    }
    canvas.fillStyle = label.frame ? theme.groupText : theme.blockText;
    use(label.font);
    canvas.fillText(label.text, left, y + BASELINE);
    if (label.count === undefined) continue;
    canvas.fillStyle = theme.groupText;
    use(plainFont);
    canvas.fillText(countText(label.count), left + label.textWidth + PADDING, y + BASELINE);
  }
}

/** A line from each label that has made way to where it belongs. */
function paintLeaders(canvas: CanvasRenderingContext2D, labels: readonly StyledLabel[], theme: Theme): void {
  canvas.fillStyle = theme.blockText;
  for (const { rect, origin } of labels) {
    if (!origin) continue;
    const [x, y] = [Math.round(origin.x), Math.round(origin.y)];
    canvas.fillRect(x, y, 1, rect.y + rect.height / 2 - y);
    canvas.fillRect(x - 2, y - 2, 5, 5);
  }
}
