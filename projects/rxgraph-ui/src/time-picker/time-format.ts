import { Time } from '@internationalized/date';

/** Lower case, with ASCII digits and single spaces. */
function normalizeText(text: string): string {
  const digit = (character: string) => {
    // Each script has its ten digits in a row, so a digit's value is how many come straight before it.
    let [code, value] = [character.codePointAt(0) as number, 0];
    while (/\p{Nd}/u.test(String.fromCodePoint(--code))) value++;
    return String(value % 10);
  };
  return text
    .normalize('NFKC')
    .replace(/\p{Nd}/gu, digit)
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
}

const WITH_SEPARATORS = /^(\d{1,2})(?: ?[:.h時时시] ?(?:(\d{1,2})[分분]?(?: ?[:.] ?(\d{1,2}))?)?)?$/;
const DIGITS_ONLY = /^(\d{1,2})(\d\d)(\d\d)?$/;

/** Formats and parses the time of day for one locale. */
export class TimeFormat {
  readonly is12Hour: boolean;
  /** The locale's words for AM and PM. */
  readonly periods: readonly string[];

  private readonly formatter: Intl.DateTimeFormat;
  /** Matches the locale's own format, which may have words in it, as `9 h 05 min 00 s` does. */
  private readonly localePattern: RegExp;
  private readonly digits: Intl.NumberFormat;

  constructor(
    locale: string,
    private readonly withSeconds: boolean,
  ) {
    const options = {
      hour: 'numeric',
      minute: '2-digit',
      second: withSeconds ? '2-digit' : undefined,
      timeZone: 'UTC',
    } as const;
    const twelve = new Intl.DateTimeFormat(locale, { ...options, hour12: true });
    this.formatter = new Intl.DateTimeFormat(locale, options);
    this.digits = new Intl.NumberFormat(locale, { minimumIntegerDigits: 2 });
    const literal = (text: string) => normalizeText(text).replace(/[^\p{L}\p{M} ]/gu, '\\$&');
    const pieces = this.formatter
      .formatToParts(0)
      .map(({ type, value }) =>
        type === 'literal' ? literal(value) : type === 'dayPeriod' ? '(?!)' : '(\\d{1,2})',
      );
    this.localePattern = new RegExp(`^${pieces.join(' ?')}$`);
    this.is12Hour = !!this.formatter.resolvedOptions().hour12;
    this.periods = [9, 15].map(
      (hour) => twelve.formatToParts(hour * 3_600_000).find(({ type }) => type === 'dayPeriod')?.value ?? '',
    );
  }

  format({ hour, minute, second }: Time): string {
    // Servers and browsers differ in the kind of space that they put before AM.
    return this.formatter.format(Date.UTC(1970, 0, 1, hour, minute, second)).replace(/\s/g, ' ');
  }

  twoDigits(value: number): string {
    return this.digits.format(value);
  }

  /** `undefined` for anything that is not plainly one time. With no AM or PM, hours count to 24. */
  parse(typed: string): Time | undefined {
    const text = normalizeText(typed);
    const localeMatch = this.localePattern.exec(text);
    const names = [...this.periods.map(normalizeText), 'a.m.', 'p.m.', 'am', 'pm', 'a', 'p'];
    const found = names.findIndex(
      (name, i) => name && (text.endsWith(name) || (i < 2 && text.startsWith(name))),
    );
    const digits = found < 0 ? text : text.replace(names[found], '').trim();
    const match = localeMatch ?? WITH_SEPARATORS.exec(digits) ?? DIGITS_ONLY.exec(digits);
    if (!match || (!localeMatch && /[:.]$/.test(digits))) return undefined;
    const [hour, minute, second] = [1, 2, 3].map((group) => Number(match[group] ?? 0));
    if (hour > (found < 0 ? 23 : 12) || minute > 59 || second > (this.withSeconds ? 59 : 0)) return undefined;
    // Noon is hour 0 in Japanese, but `0 pm` is not a time.
    if (!hour && names[found]?.startsWith('p')) return undefined;
    return new Time(found < 0 ? hour : (hour % 12) + 12 * (found % 2), minute, second);
  }
}
