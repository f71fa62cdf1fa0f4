import type { Command, Graph, Id } from 'rxgraph';
import type { IconName } from '../shell/icon';
import type { MenuItem } from '../shell/menu';
import { type IsolationRequest, isolatorOf } from './isolator';
import { readableSteps } from './readable-steps';

interface IsolateAction {
  readonly name: string;
  readonly label: string;
  readonly icon: IconName;
  readonly key: string;
  /** Left out for the paths between two blocks. */
  readonly steps?: (graph: Graph, blockIds: readonly Id[]) => IsolationRequest['steps'];
}

const ACTIONS: readonly IsolateAction[] = [
  {
    name: 'isolateUpstream',
    label: 'Isolate upstream',
    icon: 'isolateUpstream',
    key: 'Shift+U',
    steps: (graph, ids) => ({ upstream: readableSteps(graph, ids, 'upstream'), downstream: 0 }),
  },
  {
    name: 'isolateAround',
    label: 'Isolate with neighbours',
    icon: 'isolateAround',
    key: 'I',
    steps: () => ({ upstream: 1, downstream: 1 }),
  },
  {
    name: 'isolateDownstream',
    label: 'Isolate downstream',
    icon: 'isolateDownstream',
    key: 'Shift+D',
    steps: (graph, ids) => ({ upstream: 0, downstream: readableSteps(graph, ids, 'downstream') }),
  },
  { name: 'isolateBetween', label: 'Isolate paths between two', icon: 'isolateBetween', key: 'B' },
];

/** An isolation always shows the blocks that it starts from, and laying out more than this would stall the page. */
const MAX_SELECTED = 1000;

function applies({ steps }: IsolateAction, { selection }: Graph): boolean {
  const count = selection.blocks.ids.size;
  return steps ? count > 0 && count <= MAX_SELECTED : count === 2;
}

/** Commands that isolate the selected blocks. */
export function isolateCommands(graph: Graph): Command[] {
  return ACTIONS.map((action) => ({
    name: action.name,
    label: action.label,
    keys: [action.key],
    silent: true,
    run: () => {
      const blockIds = [...graph.selection.blocks.ids];
      return (
        applies(action, graph) && isolatorOf(graph).show({ blockIds, steps: action.steps?.(graph, blockIds) })
      );
    },
  }));
}

/** Those of them that suit the selection, for a menu or a toolbar. */
export function isolateItems(graph: Graph): Required<MenuItem>[] {
  return ACTIONS.filter((action) => applies(action, graph)).map(({ name, label, icon, key }) => ({
    name: label,
    icon,
    keys: key.replace('+', ' '),
    action: () => graph.runCommand(name),
  }));
}
