import type { Command, Graph } from 'rxgraph';

/** Commands that highlight all that leads to the selected blocks, or all that they lead to. */
export function highlightCommands({ highlight, selection }: Graph): Command[] {
  return (['upstream', 'downstream'] as const).map((name) => ({
    name,
    label: `Highlight ${name}`,
    keys: [name[0].toUpperCase()],
    run: () => selection.blocks.ids.size > 0 && highlight[name](selection.ids.blocks),
  }));
}
