import type { ReadContext } from '../imported-graph';
import { type Fields, textOf } from '../text/fields';

const COMMON_NAME_FIELDS = ['label', 'name', 'title', 'displayname', 'sharedname', 'caption', 'text'];
const SAMPLE = 500;

/** The attribute that best names these nodes, or `undefined` if their ids do. */
export function nameFieldOf(
  records: readonly Fields[],
  { nameField, warn }: ReadContext,
): string | undefined {
  if (nameField !== undefined) return nameField;
  const sample = records.filter((_, i) => i % Math.ceil(records.length / SAMPLE) === 0);
  const fields = [...new Set(sample.flatMap(Object.keys))];
  const normaliseName = (field: string) => field.toLowerCase().replace(/[\s_-]/g, '');
  const valuesOf = (field: string) => sample.flatMap((record) => textOf(record[field]) || []);
  /** Names are words, and mostly differ: a column of codes or categories makes poor ones. */
  const isDistinctive = (field: string) => {
    const words = valuesOf(field).filter((value) => /\p{L}/u.test(value));
    return (
      words.length * 2 >= valuesOf(field).length && new Set(words).size * 2 > words.length && words.length > 0
    );
  };

  const usual = COMMON_NAME_FIELDS.flatMap((name) =>
    fields.filter((field) => normaliseName(field) === name && valuesOf(field).length),
  );
  const chosen =
    [...usual, ...fields.filter((field) => /name$/.test(normaliseName(field)))].find(isDistinctive) ??
    usual[0];
  if (chosen !== usual[0])
    warn(`Names were taken from "${chosen}". Give the nameField option to choose another attribute.`);
  return chosen;
}
