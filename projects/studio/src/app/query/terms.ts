import type { Block, Graph } from 'rxgraph';

/** One condition of a query, such as `duration > 5s`. */
export interface Term {
  readonly field: string;
  readonly operator: string;
  readonly value: string;
}

export type FieldValue = string | number | boolean;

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
const BLOCK_FIELDS = { name: 'name', id: 'id', type: 'is', group: 'group' } as const;

/** How many blocks `sampleFields` looks at. */
const SAMPLE_SIZE = 20_000;

const isFieldValue = (value: unknown): value is FieldValue =>
  ['string', 'number', 'boolean'].includes(typeof value);
const metaOf = ({ meta }: Block) =>
  typeof meta === 'object' && meta && !Array.isArray(meta) ? (meta as Record<string, unknown>) : {};

/** Parses a number. One with a unit of time is converted to milliseconds. */
export function numberOf(text: string): number {
  const [, digits, unit = ''] = /^(-?\d*\.?\d+) ?(ms|s|min|m|h)?$/.exec(text.trim()) ?? [];
  return Number(digits) * UNITS[unit];
}

/** The names of a block's fields: those of its `meta`, then its own. */
export function fieldsOf(block: Block): string[] {
  return [...Object.keys(metaOf(block)), ...Object.keys(BLOCK_FIELDS)];
}

/** The fields that have a value in some block. Of a large graph it takes an even sample, so as to answer at once. */
export function sampleFields({ blocks }: Graph): Set<string> {
  const [all, fields] = [blocks.all(), new Set<string>()];
  for (let i = 0; i < all.length; i += Math.ceil(all.length / SAMPLE_SIZE))
    for (const field of fieldsOf(all[i]))
      if (!fields.has(field) && valuesOf(all[i], field).length) fields.add(field);
  return fields;
}

/** What a block is called in a search. */
export function nameOf({ name, id }: Block): string {
  return name || String(id);
}

/** The values of a block's field: none, one, or the items of a list. */
export function valuesOf(block: Block, field: string): readonly FieldValue[] {
  const meta = metaOf(block);
  // The inspector calls a task's kind its type.
  if (field === 'type' && block.is === 'task' && !('type' in meta))
    return [...valuesOf(block, 'kind'), block.is];
  // A search by name must find the name that is shown, also if `meta` has another.
  if (field === 'name') return [nameOf(block), ...(isFieldValue(meta['name']) ? [meta['name']] : [])];
  const value = Object.hasOwn(meta, field)
    ? meta[field]
    : Object.hasOwn(BLOCK_FIELDS, field)
      ? block[BLOCK_FIELDS[field as keyof typeof BLOCK_FIELDS]]
      : undefined;
  return Array.isArray(value) ? value.filter(isFieldValue) : isFieldValue(value) ? [value] : [];
}

/** Trims a term. Bare text that is no field of the graph becomes a search for names that contain it. */
export function finishTerm(term: Term, graph: Graph): Term {
  const [field, operator, value] = [term.field.trim(), term.operator.trim(), term.value.trim()];
  return operator || value || sampleFields(graph).has(field)
    ? { field, operator, value }
    : { field: 'name', operator: '~', value: field };
}

export function errorsOf({ field, operator, value }: Term): Partial<Term> | undefined {
  if (!field) return { field: 'Name a field.' };
  if (!Object.hasOwn(OPERATORS, operator))
    return { operator: `Use one of ${Object.keys(OPERATORS).join(' ')}` };
  if (!value) return { value: 'Give a value.' };
  return /[<>]/.test(operator) && Number.isNaN(numberOf(value))
    ? { value: 'Give a number, or a length of time such as 5s.' }
    : undefined;
}

/** Whether a block meets a valid term. Text is compared whatever its case. */
export function predicateOf({ field, operator, value }: Term): (block: Block) => boolean {
  const [text, number] = [value.toLowerCase(), numberOf(value)];
  const equals = (actual: FieldValue) => actual === number || String(actual).toLowerCase() === text;
  const tests: Record<string, (actual: FieldValue) => boolean> = {
    '~': (actual) => String(actual).toLowerCase().includes(text),
    '>': (actual) => +actual > number,
    '>=': (actual) => +actual >= number,
    '<': (actual) => +actual < number,
    '<=': (actual) => +actual <= number,
  };
  return (block) => valuesOf(block, field).some(tests[operator] ?? equals) !== (operator === '!=');
}
