import type { Rect, Size } from 'rxgraph/toolkit';
import { LABEL_FONT_SIZE, LABEL_LINE_HEIGHT, labelLines } from '../drawing/label-drawing';
import type { Connection, Group } from '../model/entities';
import { connectionStyleOf } from '../model/style-rules';
import { GROUP_NAME_HEIGHT } from './nesting';

const MAX_LABEL_WIDTH = 320;
const LABEL_PADDING = 6;

/** The index works with no DOM and cannot measure text, so it allows for a wide font. Painting clips to this. */
function widthAllowedFor(line: string, fontSize: number): number {
  let ems = 0;
  for (let i = 0; i < line.length; i++) {
    const code = line.charCodeAt(i);
    ems += code > 0x2000 ? 1.1 : code >= 0x40 && code <= 0x5a ? 0.85 : 0.66;
  }
  return (ems + 0.5) * fontSize;
}

/** The room for a connection's label. */
export function labelSize(label: string, fontSize = LABEL_FONT_SIZE): Size {
  const lines = labelLines(label);
  const text = Math.max(...lines.map((line) => widthAllowedFor(line, fontSize)));
  return {
    width: Math.min(text, (MAX_LABEL_WIDTH * fontSize) / LABEL_FONT_SIZE) + 2 * LABEL_PADDING,
    height: Math.round(lines.length * LABEL_LINE_HEIGHT * fontSize) + LABEL_PADDING,
  };
}

/** The room that a connection's label takes, in world units, which allows for a wide font; `undefined` if it has none. */
export function labelSizeOf(connection: Connection): Size | undefined {
  return connection.label ? labelSize(connection.label, connectionStyleOf(connection).fontSize) : undefined;
}

/** The strip above an open group's frame that holds its name. */
export function groupNameBounds({ name, collapsed }: Group, frame: Rect): Rect | undefined {
  if (!name || collapsed) return undefined;
  const width = Math.min(frame.width, widthAllowedFor(name, 22));
  return { x: frame.x, y: frame.y - GROUP_NAME_HEIGHT, width, height: GROUP_NAME_HEIGHT };
}
