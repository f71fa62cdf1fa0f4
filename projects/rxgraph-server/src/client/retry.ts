import type { ErrorBody } from './contract.js';

/** A timer that is set for longer than this, about 25 days, fires at once. */
export const MAX_TIMER_MS = 2 ** 31 - 1;

/** Milliseconds before another try: doubling up to `max`, with jitter so that clients do not all retry at once. */
export function backOff(failures: number, first: number, max: number): number {
  return Math.min(first * 2 ** (failures - 1), max) * (0.5 + Math.random() / 2);
}

/** The `details` of an error for a `Retry-After` header, which is in seconds or a date. */
export function parseRetryAfter(header: string | null | undefined): { retryAfter?: number } {
  const text = header?.trim() ?? '';
  // HTTP's dates are all in GMT, though one of its three formats does not say so.
  const date = /^[a-z]{3}/i.test(text) ? Date.parse(text.replace(/( GMT)?$/, ' GMT')) : NaN;
  const seconds = /^\d+(\.\d+)?$/.test(text) ? Number(text) : Math.ceil((date - Date.now()) / 1000);
  return Number.isFinite(seconds) ? { retryAfter: Math.max(seconds, 0) } : {};
}

/** The seconds that a service asked to be left alone for, if it did. */
export function retryAfterOf({ details }: Pick<ErrorBody, 'details'>): number | undefined {
  const { retryAfter } = (details ?? {}) as { retryAfter?: unknown };
  return typeof retryAfter === 'number' ? retryAfter : undefined;
}
