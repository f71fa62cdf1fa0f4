import type { Anchor } from 'rxgraph';
import { type Fields, fieldsOf, numberOf, omitUndefined, textOf } from '../text/fields';

export const MAIN = 'main';

const IS_TRIGGER = /(trigger|^webhook|^cron|^interval|^start|^emailReadImap)$/i;

/** A node's type without its package: `if` for `n8n-nodes-base.if`. */
export const shortType = (node: Fields) => textOf(node['type'])?.split('.').at(-1) ?? '';

const listIn = (value: unknown): Fields[] => (Array.isArray(value) ? value.map(fieldsOf) : []);

/** The names of the main outputs, for the types that have several. A workflow does not list a node's ports. */
function outputNames(node: Fields): string[] | undefined {
  const parameters = fieldsOf(node['parameters']);
  switch (shortType(node)) {
    case 'if':
      return ['true', 'false'];
    case 'splitInBatches':
      return (numberOf(node['typeVersion']) ?? 1) >= 3
        ? ['done', 'loop']
        : node['typeVersion'] === 2
          ? ['loop', 'done']
          : undefined;
    case 'compareDatasets':
      return ['in A only', 'same', 'different', 'in B only'];
    case 'textClassifier':
    case 'switch': {
      const { fallbackOutput, fallback } = fieldsOf(parameters['options']);
      const rules = listIn(
        fieldsOf(parameters['rules'])['values'] ?? fieldsOf(parameters['categories'])['categories'],
      );
      const names = rules.map((rule, i) => textOf(rule['outputKey'] ?? rule['category']) || String(i));
      if (fallbackOutput === 'extra' || fallback === 'other') names.push('fallback');
      return rules.length ? names : undefined;
    }
    default:
      return undefined;
  }
}

/** The inputs and outputs of one node. Main ones are at its sides; those of AI sub-nodes are above and below. */
export class NodePorts {
  private readonly ports = new Map<
    string,
    { type: 'IN' | 'OUT'; kind: string; index: number; order?: number }
  >();

  constructor(private readonly node: Fields) {}

  /**
   * Notes that a port is used, and gives the id of its anchor, such as `out:main:0`.
   *
   * @param order Its place among the ports for sub-nodes, which a workflow does not give.
   */
  use(type: 'IN' | 'OUT', kind: string, index: number, order?: number): string {
    const id = `${type.toLowerCase()}:${kind}:${index}`;
    this.ports.set(id, { type, kind, index, order });
    return id;
  }

  /** The ports in use, and the main ones that a node of its type always has. */
  toAnchors(): Anchor[] {
    const used = [...this.ports.values()];
    const isSubNode = used.some(({ type, kind }) => type === 'OUT' && kind !== MAIN);
    const names = outputNames(this.node);
    const lastUsed = used.reduce(
      (last, { type, kind, index }) => (type === 'OUT' && kind === MAIN ? Math.max(last, index) : last),
      0,
    );
    // The error output comes after all the others.
    const errorIndex =
      this.node['onError'] === 'continueErrorOutput' ? (names?.length ?? Math.max(lastUsed, 1)) : undefined;
    if (!isSubNode) {
      if (!IS_TRIGGER.test(shortType(this.node))) this.use('IN', MAIN, 0);
      for (let i = 0; i < (names?.length ?? 1); i++) this.use('OUT', MAIN, i);
      if (errorIndex) this.use('OUT', MAIN, errorIndex);
    }
    return Array.from(this.ports, ([id, { type, kind, index, order }]) => {
      if (kind !== MAIN) {
        const label =
          type === 'IN'
            ? kind
                .replace(/^ai_(language)?/, '')
                .replace(/\B[A-Z]/g, ' $&')
                .toLowerCase()
            : undefined;
        return omitUndefined<Anchor>({
          id,
          type,
          side: type === 'IN' ? 'bottom' : 'top',
          index: order,
          label,
          style: { shape: 'diamond' },
        });
      }
      const isError = type === 'OUT' && index === errorIndex;
      const label = isError ? 'error' : type === 'OUT' ? names?.[index] : undefined;
      return omitUndefined<Anchor>({
        id,
        type,
        index,
        label,
        style: isError ? { fill: '#dc2626' } : undefined,
      });
    });
  }
}
