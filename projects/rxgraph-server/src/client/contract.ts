/** What an action takes and gives. It exists only for the compiler. */
export interface Typed<Args, Result> {
  readonly types?: { readonly args: Args; readonly result: Result };
}

/** The arguments of an action: as declared, or else what its `path` takes. */
export type ArgsOf<Action> = 'types' extends keyof Action
  ? Action extends Typed<infer Args, unknown>
    ? Args
    : never
  : Action extends { path(args: infer Args): string }
    ? Args
    : object;

/** What an action answers, or each message of its stream. */
export type ResultOf<Action> = 'types' extends keyof Action
  ? Action extends Typed<unknown, infer Result>
    ? Result
    : never
  : Action extends { transformResponseData(data: never): infer Result }
    ? Awaited<Result>
    : unknown;

/** The scopes of a gateway, with the services of `root` also at the top. */
export type WithRoot<Scopes> = Scopes &
  (Scopes extends { readonly root: infer Root } ? Omit<Root, keyof Scopes> : unknown);

/** An error as the gateway sends it. */
export interface ErrorBody {
  readonly status: number;
  readonly code: string;
  readonly message: string;
  readonly requestId?: string;
  readonly details?: object;
}

/** A call that failed. `status` is for HTTP, and 0 if the gateway was not reached. */
export class GatewayError extends Error implements ErrorBody {
  override readonly name = 'GatewayError';

  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly details?: object,
    readonly requestId?: string,
  ) {
    super(message);
  }

  toJSON(): ErrorBody {
    const { status, code, message, requestId, details } = this;
    return { status, code, message, requestId, details };
  }
}

/** Milliseconds before another try: doubling up to `most`, and scattered so that many callers do not come back at once. */
export function backOff(failures: number, first: number, most: number): number {
  return Math.min(first * 2 ** (failures - 1), most) * (0.5 + Math.random() / 2);
}

/** How often a quiet stream shows that it is alive, in milliseconds. */
export const HEARTBEAT_MS = 15_000;
