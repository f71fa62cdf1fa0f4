import type { Point, Rect } from 'rxgraph/toolkit';
import type { Group } from '../model/entities';
import { GROUP_NAME_HEIGHT } from './nesting';

export const LABEL_FONT_SIZE = 13;
export const LABEL_LINE_HEIGHT = 17;
const MAX_LABEL_WIDTH = 320;
const MAX_LABEL_LINES = 4;
const LABEL_PADDING = 6;

export function labelLines(label: string): string[] {
  return label.split(/\r?\n/, MAX_LABEL_LINES);
}

/** The index works with no DOM and cannot measure text, so it allows for a wide font. Painting clips to this. */
function widthAllowedFor(line: string, fontSize: number): number {
  let ems = 0;
  for (let i = 0; i < line.length; i++) {
    const code = line.charCodeAt(i);
    ems += code > 0x2000 ? 1.1 : code >= 0x40 && code <= 0x5a ? 0.85 : 0.66;
  }
  return (ems + 0.5) * fontSize;
}

/** The room for a connection's label, centred on `middle`. */
export function labelBounds(label: string, middle: Point): Rect {
  const lines = labelLines(label);
  const text = Math.max(...lines.map((line) => widthAllowedFor(line, LABEL_FONT_SIZE)));
  const width = Math.min(text, MAX_LABEL_WIDTH) + 2 * LABEL_PADDING;
  const height = lines.length * LABEL_LINE_HEIGHT + LABEL_PADDING;
  return { x: middle.x - width / 2, y: middle.y - height / 2, width, height };
}

/** The strip above an open group's frame that holds its name. */
export function groupNameBounds({ name, collapsed }: Group, frame: Rect): Rect | undefined {
  if (!name || collapsed) return undefined;
  const width = Math.min(frame.width, widthAllowedFor(name, 22));
  return { x: frame.x, y: frame.y - GROUP_NAME_HEIGHT, width, height: GROUP_NAME_HEIGHT };
}
