import type { Flow } from '../lineage/walk';

/** All the text of an isolation. */
export interface IsolationWords {
  /** Said when it starts. `names` are those of the blocks that it starts from. */
  readonly isolated: (facts: { shown: number; total: number; names: readonly string[] }) => string;
  /** Said when neighbours have been brought in. `count` may be 0. */
  readonly expanded: (count: number, flow: Flow) => string;
  /** Said when the focus comes onto a block with hidden neighbours. */
  readonly hidden: (upstream: number, downstream: number) => string;
  /** The tooltip and accessible name of the button that brings in a block's neighbours. */
  readonly expand: (count: number, flow: Flow, name: string) => string;
  /** What key help calls the command that does so for what feeds the focused block. */
  readonly expandUpstream: string;
  /** And for what it feeds. */
  readonly expandDownstream: string;
  /** What key help calls the command that ends it. */
  readonly end: string;
  /** Said when it ends. */
  readonly ended: string;
  /** Said when an edit is refused because it would move blocks in the document unseen. */
  readonly cannotArrange: string;
}

export const DEFAULT_WORDS: IsolationWords = {
  isolated: ({ shown, total, names }) =>
    `${names.slice(0, 3).join(', ')} isolated. Showing ${shown} of ${total} blocks. Escape shows all`,
  expanded: (count, flow) => (count ? `${count} more shown ${flow}` : `Nothing more ${flow}`),
  hidden: (upstream, downstream) =>
    [
      upstream && `${upstream} hidden upstream, shown by left bracket`,
      downstream && `${downstream} hidden downstream, shown by right bracket`,
    ]
      .filter(Boolean)
      .join('. '),
  expand: (count, flow, name) => `Show ${count} more ${flow} of ${name}`,
  expandUpstream: 'Show more upstream',
  expandDownstream: 'Show more downstream',
  end: 'Show the whole graph',
  ended: 'Showing the whole graph',
  cannotArrange: 'Blocks cannot be arranged while isolated',
};
