import type { ReadContext } from '../imported-graph';
import { type Fields, textOf } from '../text/fields';

const COMMON_NAME_FIELDS = ['label', 'name', 'title', 'displayname', 'sharedname', 'caption', 'text'];
const SAMPLE = 500;

const normaliseName = (field: string) => field.toLowerCase().replace(/[\s_-]/g, '');
const sampleOf = (records: readonly Fields[]) =>
  records.filter((_, i) => i % Math.ceil(records.length / SAMPLE) === 0);
const valuesOf = (records: readonly Fields[], field: string) =>
  records.flatMap((record) => textOf(record[field]) || []);

/** Names are words, and mostly differ: a column of codes or categories makes poor ones. */
function isDistinctive(values: readonly string[]): boolean {
  const words = values.filter((value) => /\p{L}/u.test(value));
  return words.length * 2 >= values.length && new Set(words).size * 2 > words.length;
}

/** Whether `field` tells far fewer nodes apart than `other` does, as a type would beside a name. */
function isCategoryBeside(records: readonly Fields[], field: string, other: string): boolean {
  const withBoth = records.filter((record) => textOf(record[field]) && textOf(record[other]));
  const [own, others] = [field, other].map((one) => new Set(valuesOf(withBoth, one)).size);
  return own > 0 && own * 3 <= others * 2;
}

/** The attribute that best names these nodes, or `undefined` if their ids do. */
function nameFieldOf(records: readonly Fields[], { nameField, warn }: ReadContext): string | undefined {
  if (nameField !== undefined) return nameField;
  const sample = sampleOf(records);
  const fields = [...new Set(sample.flatMap(Object.keys))];
  const usual = COMMON_NAME_FIELDS.flatMap((name) =>
    fields.filter((field) => normaliseName(field) === name && valuesOf(sample, field).length),
  );
  const [best, next] = [
    ...new Set([...usual, ...fields.filter((field) => /name$/.test(normaliseName(field)))]),
  ].filter((field) => isDistinctive(valuesOf(sample, field)));
  const isType =
    usual.includes(next) && normaliseName(best) === 'label' && isCategoryBeside(sample, best, next);
  const chosen = (isType ? next : best) ?? usual[0];
  if (chosen !== usual[0])
    warn(`Names were taken from "${chosen}". Give the nameField option to choose another attribute.`);
  return chosen;
}

/**
 * For each node, the attribute that names it: the one that best names them all, or where it lacks that, the best that it
 * has. Nodes of different kinds often differ in this, as a person has a `name` and a film a `title`.
 */
export function nameFieldsOf(records: readonly Fields[], context: ReadContext): (string | undefined)[] {
  const common = nameFieldOf(records, context);
  const has = (record: Fields, field: string | undefined) =>
    field !== undefined && !!textOf(record[field])?.trim();
  if (context.nameField !== undefined) return records.map(() => common);

  const sample = sampleOf(records);
  const ranks = new Map<string, number>();
  const rankOf = (field: string): number => {
    const name = normaliseName(field);
    const usual = COMMON_NAME_FIELDS.indexOf(name);
    if (usual < 0 && !name.endsWith('name')) return Infinity;
    const values = valuesOf(sample, field);
    if (values.length && !isDistinctive(values)) return Infinity;
    // A label that lost to another attribute is probably a type, so it comes last.
    return usual < 0
      ? COMMON_NAME_FIELDS.length
      : usual || (common === undefined ? 0 : COMMON_NAME_FIELDS.length + 1);
  };
  return records.map((record) => {
    if (has(record, common)) return common;
    let [best, bestRank] = [common, Infinity];
    for (const field of Object.keys(record)) {
      const rank = ranks.get(field) ?? rankOf(field);
      ranks.set(field, rank);
      if (rank < bestRank && has(record, field)) [best, bestRank] = [field, rank];
    }
    return best;
  });
}
