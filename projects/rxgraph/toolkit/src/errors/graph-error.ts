import { wholeGraphemes } from '../values/unicode';

/** The stable codes of `GraphError`. */
export type GraphErrorCode =
  | 'missing-field'
  | 'invalid-field'
  | 'invalid-geometry'
  | 'duplicate-id'
  | 'unknown-id'
  | 'group-cycle'
  | 'invalid-patch'
  | 'invalid-setting'
  | 'invalid-argument'
  | 'edit-loop'
  | 'destroyed'
  | 'feed-failed'
  | 'callback-failed'
  | 'unreadable-file'
  | 'unknown-format'
  | 'too-large'
  | 'layout-failed'
  | 'worker-failed'
  | 'newer-version';

/** Bad input. The message names the entity, the field and the fix; the graph stays as it was. */
export class GraphError extends Error {
  /** `'GraphError'`, also in a minified build. */
  override readonly name: string;

  constructor(
    /** What went wrong, for code to branch on. Unlike the message, it stays the same between releases. */
    readonly code: GraphErrorCode,
    message: string,
    options?: { cause?: unknown },
  ) {
    super(message, options);
    this.name = 'GraphError';
  }

  override toString(): string {
    return `GraphError [${this.code}]: ${this.message}`;
  }
}

/** A value as an error message shows it: `"1"` and `1` must read differently. */
export function show(value: unknown): string {
  if (typeof value === 'string')
    return JSON.stringify(value.length > 60 ? `${wholeGraphemes(value, 60)}…` : value);
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** Returns `value` if it is a finite number, and otherwise throws, calling it `name`. */
export function finiteArgument(name: string, value: unknown): number {
  if (Number.isFinite(value)) return value as number;
  throw new GraphError('invalid-argument', `${name} is ${show(value)}. Give it a finite number.`);
}
