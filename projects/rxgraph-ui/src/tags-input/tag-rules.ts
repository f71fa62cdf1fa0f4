/** Says whether `inputValue` may join the tags in `value`. */
export type RxgTagValidator = (details: {
  readonly inputValue: string;
  readonly value: readonly string[];
}) => boolean;

/** A tag that was refused, and why. */
export interface RxgTagRefusal {
  /** The refused text, trimmed. */
  readonly tag: string;
  /** The first rule that it broke, of `max`, `maxLength`, `allowDuplicates` and `validateTag`, in that order. */
  readonly reason: 'rangeOverflow' | 'tooLong' | 'duplicate' | 'invalidTag';
}

/** How one tag looks and acts. */
export interface RxgTagProps {
  /** A CSS colour to tint it with. */
  readonly color?: string;
  /** CSS classes for the tag's chip, separated by spaces. */
  readonly class?: string;
  /** It can be neither edited nor removed. */
  readonly disabled?: boolean;
}

interface Rules {
  readonly max: number;
  readonly maxLength: number;
  readonly allowDuplicates: boolean;
  readonly validate: RxgTagValidator | undefined;
}

/** A line break always separates tags. */
export function splitTags(
  text: string,
  delimiter: string | RegExp | null,
  submitKey: 'enter' | 'space',
): string[] {
  const marked = !delimiter
    ? text
    : text.replaceAll(
        typeof delimiter === 'string'
          ? delimiter
          : new RegExp(delimiter, `${delimiter.flags.replace('g', '')}g`),
        '\n',
      );
  return marked.split(submitKey === 'space' ? /\s/ : /[\r\n]/);
}

/** What to put between tags that stay in the field, so that they split the same way again. */
export function separatorIn(text: string, delimiter: string | RegExp | null): string {
  return (delimiter instanceof RegExp ? text.match(delimiter)?.[0] : delimiter) || ' ';
}

/** Splits new tags into accepted and refused. Each is checked against `others` and those accepted before it. */
export function checkTags(
  tags: readonly string[],
  others: readonly string[],
  rules: Rules,
): { accepted: string[]; refusals: RxgTagRefusal[] } {
  const value = [...others];
  const refusals: RxgTagRefusal[] = [];
  const refusalReason = (tag: string): RxgTagRefusal['reason'] | undefined => {
    if (value.length >= rules.max) return 'rangeOverflow';
    if (tag.length > rules.maxLength) return 'tooLong';
    if (!rules.allowDuplicates && value.includes(tag)) return 'duplicate';
    return rules.validate?.({ inputValue: tag, value }) === false ? 'invalidTag' : undefined;
  };
  for (const tag of tags.map((text) => text.trim()).filter(Boolean)) {
    const reason = refusalReason(tag);
    if (reason) refusals.push({ tag, reason });
    else value.push(tag);
  }
  return { accepted: value.slice(others.length), refusals };
}
