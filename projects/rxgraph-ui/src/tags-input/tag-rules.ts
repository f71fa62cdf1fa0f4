/** Says whether `inputValue` may join the tags in `value`. */
export type RxgTagValidator = (details: {
  readonly inputValue: string;
  readonly value: readonly string[];
}) => boolean;

/** A tag that was not taken, and why. */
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

/** A line break always parts tags. */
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

/** What to put between tags that stay in the field, so that they are parted again. */
export function separatorIn(text: string, delimiter: string | RegExp | null): string {
  return (delimiter instanceof RegExp ? text.match(delimiter)?.[0] : delimiter) || ' ';
}

/** Sorts new tags into those that may join `others`, each judged with the ones before it, and those that may not. */
export function sift(
  tags: readonly string[],
  others: readonly string[],
  rules: Rules,
): { taken: string[]; refusals: RxgTagRefusal[] } {
  const value = [...others];
  const refusals: RxgTagRefusal[] = [];
  const reasonAgainst = (tag: string): RxgTagRefusal['reason'] | undefined => {
    if (value.length >= rules.max) return 'rangeOverflow';
    if (tag.length > rules.maxLength) return 'tooLong';
    if (!rules.allowDuplicates && value.includes(tag)) return 'duplicate';
    return rules.validate?.({ inputValue: tag, value }) === false ? 'invalidTag' : undefined;
  };
  for (const tag of tags.map((text) => text.trim()).filter(Boolean)) {
    const reason = reasonAgainst(tag);
    if (reason) refusals.push({ tag, reason });
    else value.push(tag);
  }
  return { taken: value.slice(others.length), refusals };
}
