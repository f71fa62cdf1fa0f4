/** Carries the types of an action's arguments and result. It exists only for the compiler. */
export interface Typed<Args, Result> {
  /** Never set at run time. `ArgsOf` and `ResultOf` read the types from it. */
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

/** The result of an action, or the type of each message of its stream. */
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

/**
 * An error as the gateway sends it: the JSON body of a failed response, or the data of a stream's `error` event.
 */
export interface ErrorBody {
  /** The HTTP status. A gRPC status is mapped to one. */
  readonly status: number;
  /** A fixed name for the kind of failure, such as `GATEWAY_TIMEOUT`, for programs to test. */
  readonly code: string;
  /** What went wrong, in English. The gateway redacts the call's credentials from it. */
  readonly message: string;
  /** The `x-request-id` of the call, by which to find it in logs. */
  readonly requestId?: string;
  /**
   * More about the failure, such as a REST service's body in `data`, or `grpcCode` and `grpcStatus`. `retryAfter` is
   * the seconds that the service asked to be left alone for.
   */
  readonly details?: object;
}

/** A call that failed. */
export class GatewayError extends Error implements ErrorBody {
  /** Always `GatewayError`. Use `code` to tell failures apart. */
  override readonly name = 'GatewayError';

  constructor(
    /**
     * The HTTP status, to which a gRPC status is mapped; 0 if the gateway was not reached or a stream broke off.
     */
    readonly status: number,
    readonly code: string,
    message: string,
    readonly details?: object,
    readonly requestId?: string,
  ) {
    super(message);
  }

  /** The error as the gateway sends it, with no stack. `JSON.stringify` calls this. */
  toJSON(): ErrorBody {
    const { status, code, message, requestId, details } = this;
    return { status, code, message, requestId, details };
  }
}

/** Milliseconds between the heartbeats of a stream. */
export const HEARTBEAT_MS = 15_000;
