import { intersects, type Rect, unionAll } from 'rxgraph/toolkit';
import { boxPiece, type Piece } from './pieces';
import type { Scope } from './scope';
import type { TextStyle } from './text-style';

const ELLIPSIS = '…';
const MAX_LINES = 200;
/** Below this scale an underline would outweigh its text. */
const DECORATION_MIN_SCALE = 0.35;

interface Line {
  readonly text: string;
  readonly rect: Rect;
}

/** A text node, line by line as the browser broke it. */
export function traceText(node: Text, style: TextStyle, scope: Scope): Piece[] {
  if (!style.fill || !style.fontSize) return [];
  return linesOf(node, style, scope).flatMap((whole) => {
    const line = truncated(whole, style, scope);
    if (!line || (scope.visible && !intersects(line.rect, scope.visible))) return [];
    return [style.piece(line.text, line.rect), ...decorationsOf(line.rect, style, scope)];
  });
}

function linesOf(node: Text, style: TextStyle, { reading: { range }, space, visible }: Scope): Line[] {
  const { data } = node;
  const rectsOf = (from: number, to: number) => {
    range.setStart(node, from);
    range.setEnd(node, to);
    return Array.from(range.getClientRects(), (rect) => space.rectOf(rect, () => style.height)).filter(
      ({ width }) => width > 0,
    );
  };
  const isOneLine = (rects: Rect[]) =>
    rects.every(({ y }) => Math.abs(y - rects[0].y) < 0.4 * style.fontSize);
  const lines: Line[] = [];
  const end = data.trimEnd().length;
  for (let from = data.search(/\S/); from < end && lines.length < MAX_LINES;) {
    let [to, rects] = [end, rectsOf(from, end)];
    if (!isOneLine(rects)) {
      to = lastWhere(from + 1, end, (offset) => isOneLine(rectsOf(from, offset)));
      if (to - from > 1 && /[\ud800-\udbff]/.test(data[to - 1])) to--;
      to = from + data.slice(from, to).trimEnd().length;
      rects = rectsOf(from, to);
    }
    const rect = unionAll(rects);
    if (!rect || (visible && rect.y > visible.y + visible.height)) break;
    lines.push({ text: style.shown(data.slice(from, to)), rect });
    from = to + Math.max(data.slice(to).search(/\S/), 0);
  }
  return lines;
}

/** The last number from `low` to `high` that passes a test which, once failed, stays failed. */
function lastWhere(low: number, high: number, passes: (value: number) => boolean): number {
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (passes(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The browser tells where text would be if it were whole, and nothing of its ellipsis. */
function truncated(line: Line, style: TextStyle, { truncation: box }: Scope): Line | undefined {
  if (!box) return line;
  const { rect } = line;
  const room = style.isRtl ? rect.x + rect.width - box.x : box.x + box.width - rect.x;
  const below = box.y + box.height - rect.y - rect.height;
  if (box.isClamp && below < -rect.height / 2) return undefined;
  if (box.isClamp ? below > rect.height / 2 : rect.width <= room + 0.05) return line;
  const text = style.shortened(line.text, room, ELLIPSIS);
  const width = style.widthOf(text);
  if (width > room + 0.05) return undefined;
  return { text, rect: { ...rect, x: style.isRtl ? rect.x + rect.width - width : rect.x, width } };
}

function decorationsOf(line: Rect, style: TextStyle, { decoration }: Scope): Piece[] {
  if (!decoration) return [];
  const [baseline, height] = [style.baselineIn(line), Math.max(Math.floor(style.fontSize / 10), 1)];
  const heights = {
    underline: baseline + height,
    'line-through': baseline - style.fontSize / 3,
    overline: line.y,
  };
  return Object.entries(heights)
    .filter(([name]) => decoration.lines.includes(name))
    .map(([, y]) =>
      boxPiece({ ...line, y, height }, { fill: decoration.colour, minScale: DECORATION_MIN_SCALE }),
    );
}
