import { type BlockPainter, paintBlock, wrapText } from 'rxgraph';
import { ICONS } from '../shell/icon';
import { STATUS_COLOURS, TASK_KINDS, taskOf } from './task';

const icons = new Map(
  Object.keys(TASK_KINDS).map((kind) => [kind, new Path2D(ICONS[kind as keyof typeof TASK_KINDS])]),
);

/** A task on the canvas: the card's outline, icon, name and status, large enough to read from afar. */
export const paintTask: BlockPainter = (context, block, state) => {
  if (state.level === 'minimalistic') return paintBlock(context, block, state);
  const { kind, status } = taskOf(block);
  const { width, height } = block;
  paintBlock(context, { ...block, name: undefined, style: undefined }, state);

  context.fillStyle = STATUS_COLOURS[status];
  context.fillRect(16, height - 20, width - 32, 6);

  const size = Math.round(Math.min(Math.max(15, 10 / state.scale), 26));
  context.font = `600 ${size}px ${state.theme.fontFamily}`;
  context.fillStyle = state.theme.blockText;
  context.textAlign = 'left';
  context.textBaseline = 'middle';
  const lines = wrapText(context, block.name ?? '', width - 66, 2);
  const middle = (height - 20) / 2;
  lines.forEach((line, i) => context.fillText(line, 54, middle + (i - (lines.length - 1) / 2) * size * 1.15));

  context.translate(15, middle - 14);
  context.scale(1.75, 1.75);
  context.strokeStyle = TASK_KINDS[kind].colour;
  context.lineWidth = 1.4;
  context.lineJoin = 'round';
  context.stroke(icons.get(kind) as Path2D);
};
