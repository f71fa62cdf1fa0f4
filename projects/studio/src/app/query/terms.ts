import type { Block } from 'rxgraph';

/** One condition of a query, such as `duration > 5s`. */
export interface Term {
  readonly field: string;
  readonly operator: string;
  readonly value: string;
}

export type Fact = string | number | boolean;

export const OPERATORS = {
  '=': 'is',
  '!=': 'is not',
  '~': 'contains',
  '>': 'above',
  '>=': 'from',
  '<': 'below',
  '<=': 'up to',
};

const UNITS: Readonly<Record<string, number>> = {
  '': 1,
  ms: 1,
  s: 1000,
  m: 60_000,
  min: 60_000,
  h: 3_600_000,
};
const OWN = { name: 'name', id: 'id', type: 'is', group: 'group' } as const;

const isFact = (value: unknown): value is Fact => ['string', 'number', 'boolean'].includes(typeof value);
const metaOf = ({ meta }: Block) =>
  typeof meta === 'object' && meta && !Array.isArray(meta) ? (meta as Record<string, unknown>) : {};

/** A number, which with a unit of time is in milliseconds. */
export function numberOf(text: string): number {
  const [, digits, unit = ''] = /^(-?\d*\.?\d+) ?(ms|s|min|m|h)?$/.exec(text.trim()) ?? [];
  return Number(digits) * UNITS[unit];
}

/** The names of a block's fields: those of its `meta`, then its own. */
export function fieldsOf(block: Block): string[] {
  return [...Object.keys(metaOf(block)), ...Object.keys(OWN)];
}

/** What a block has in a field: nothing, one value, or those of a list. */
export function factsOf(block: Block, field: string): readonly Fact[] {
  const meta = metaOf(block);
  // The inspector calls a task's kind its type.
  if (field === 'type' && block.is === 'task' && !('type' in meta))
    return [...factsOf(block, 'kind'), block.is];
  const value = Object.hasOwn(meta, field)
    ? meta[field]
    : Object.hasOwn(OWN, field)
      ? block[OWN[field as keyof typeof OWN]]
      : undefined;
  return Array.isArray(value) ? value.filter(isFact) : isFact(value) ? [value] : [];
}

export function faultsOf({ field, operator, value }: Term): Partial<Term> | undefined {
  if (!field) return { field: 'Name a field.' };
  if (!Object.hasOwn(OPERATORS, operator))
    return { operator: `Use one of ${Object.keys(OPERATORS).join(' ')}` };
  if (!value) return { value: 'Give a value.' };
  return /[<>]/.test(operator) && Number.isNaN(numberOf(value))
    ? { value: 'Give a number, or a length of time such as 5s.' }
    : undefined;
}

/** Whether a block meets a sound term. Text is compared whatever its case. */
export function testOf({ field, operator, value }: Term): (block: Block) => boolean {
  const [text, number] = [value.toLowerCase(), numberOf(value)];
  const equals = (fact: Fact) => fact === number || String(fact).toLowerCase() === text;
  const tests: Record<string, (fact: Fact) => boolean> = {
    '~': (fact) => String(fact).toLowerCase().includes(text),
    '>': (fact) => +fact > number,
    '>=': (fact) => +fact >= number,
    '<': (fact) => +fact < number,
    '<=': (fact) => +fact <= number,
  };
  return (block) => factsOf(block, field).some(tests[operator] ?? equals) !== (operator === '!=');
}
