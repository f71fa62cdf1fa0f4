import type { BuiltInShape, NewBlock } from 'rxgraph';
import type { IconName } from '../shell/icon';
import { switchBlock } from './switch-card';
import { TASK_KINDS, taskBlock, type TaskKind } from './task';

interface BlockPreset {
  readonly title: string;
  readonly icon: IconName;
  readonly colour: string;
  readonly block: NewBlock;
}

const task = (kind: TaskKind): BlockPreset => {
  const { title, colour } = TASK_KINDS[kind];
  const block = taskBlock('', `New ${title.toLowerCase()}`, 0, 0, {
    kind,
    status: 'waiting',
    detail: 'not set up yet',
    retries: 0,
  });
  return { title, colour, icon: kind, block: { ...block, id: undefined } };
};

/** What the palette and the menu can add. */
export const NEW_BLOCKS: readonly BlockPreset[] = [
  ...(Object.keys(TASK_KINDS) as TaskKind[]).map(task),
  { title: 'Switch', icon: 'switch', colour: '#d6549a', block: switchBlock() },
  {
    title: 'Note',
    icon: 'note',
    colour: '#8b96ad',
    block: {
      is: 'text',
      name: 'Note',
      width: 200,
      height: 80,
      meta: { text: '**Note**\n\nPlain blocks connect from any side.' },
    },
  },
];

const shape = (title: string, shape: BuiltInShape, width: number, height: number) => ({
  title,
  block: { name: title, width, height, style: { shape } },
});

/** The flowchart shapes of the palette. The inspector has the rest. */
export const NEW_SHAPES = [
  shape('Process', 'rectangle', 140, 60),
  shape('Decision', 'diamond', 140, 100),
  shape('Terminal', 'pill', 120, 48),
  shape('Data', 'parallelogram', 140, 60),
  shape('Database', 'cylinder', 120, 100),
];
