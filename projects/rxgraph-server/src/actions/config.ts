import type { ChannelOptions, ServiceError } from '@grpc/grpc-js';
import type { Request, Response } from 'express';
import type { IncomingHttpHeaders } from 'node:http';
import type { GatewayError } from '../client/contract.js';
import type { Action, Awaitable, GetAuthHeaders, ProxyHeaders } from './schema.js';

/** What is known of a call once it is over. */
export interface Stats {
  /** The key of the action's scope in the schemas, such as `root`. */
  readonly scope: string;
  /** The key of the service in its scope, not its `serviceName`. */
  readonly service: string;
  /** The key of the action in its service's `actions`. */
  readonly action: string;
  /** The HTTP status of the service's response or of the error; 200 for a gRPC success, and 499 if cancelled. */
  readonly restStatus: number;
  /** The numeric gRPC status, 0 for OK. It is absent for REST, and if the call ended before it had one. */
  readonly grpcStatus?: number;
  /** The `x-request-id` of the call: the caller's, or else a random UUID. */
  readonly requestId: string;
  /** In milliseconds, over all tries. */
  readonly requestTime: number;
  /** The HTTP method, or the name of the gRPC method. It is empty if the call failed before that was set. */
  readonly requestMethod: string;
  /**
   * The upstream URL with no query, or `endpoint/protoKey/action` for gRPC. It may be empty, like `requestMethod`.
   */
  readonly requestUrl: string;
  /** When the call ended, in milliseconds since the Unix epoch. */
  readonly timestamp: number;
}

/** A class of the app's own for the errors that `api` and `onRequestFailed` give. */
export interface AppErrorConstructor {
  /** Makes the app's error from the gateway's. It does not change the response that a client is sent. */
  wrap(
    error: GatewayError,
    args: { readonly code: string; readonly message: string; readonly details?: object },
  ): Error;
}

/** How a gateway works. All is optional, but `installation` and `env` must be here or in the environment. */
export interface GatewayConfig {
  /** The first key into each service's `endpoints`; by default the variable `APP_INSTALLATION`. */
  readonly installation?: string;
  /** The second key into each service's `endpoints`; by default the variable `APP_ENV`. */
  readonly env?: string;
  /** What the controller offers: `scope.*`, `scope.service.*` or `scope.service.action`. By default, all. */
  readonly actions?: readonly string[];
  /** Milliseconds for each try, or `Infinity`; 25,000 by default. */
  readonly timeout?: number;
  /**
   * Milliseconds before the first retry, doubling for each after up to 5,000, with jitter; 100 by default. A service's
   * `Retry-After` lengthens the wait, and one of over 5 seconds ends the retries.
   */
  readonly retryDelay?: number;
  /** The largest request body that the controller takes; 1 MiB by default. A larger one gets a 413. */
  readonly maxRequestBytes?: number;
  /** The largest response, or message of a stream, that is taken from a service; 16 MiB by default. */
  readonly maxResponseBytes?: number;
  /** Which of the client's headers are forwarded to services; by default none. */
  readonly proxyHeaders?: ProxyHeaders;
  /** Reads credentials from a request to the controller. They reach `getAuthHeaders` as `authArgs`. */
  readonly getAuthArgs?: (
    req: Request,
    res: Response,
  ) => Awaitable<Readonly<Record<string, unknown>> | undefined>;
  /** Makes the credential headers for each call, unless the action has its own. They override forwarded headers. */
  readonly getAuthHeaders?: GetAuthHeaders;
  /** A JSON Schema for the arguments of the actions that have none. By default they are not validated. */
  readonly validationSchema?: object;
  /** Whether the text that an action's `path` reads from its arguments is URL-encoded; `true` by default. */
  readonly encodePathArgs?: boolean;
  /** The media types that a REST response may have, for the actions that name none; by default any. */
  readonly expectedResponseContentType?: string | readonly string[];
  /**
   * Options for each `fetch`, such as a `dispatcher`. The method, headers, body, signal and `redirect` are ignored.
   */
  readonly fetchOptions?: object;
  /**
   * Which REST errors use an action's `retries`. By default: the service was not reached, or answered 429 or 5xx.
   */
  readonly restRetryCondition?: (error: GatewayError) => boolean;
  /** Where proto files and their imports are looked for. */
  readonly includeProtoRoots?: readonly string[];
  /** A PEM file of the root certificates to trust for gRPC. By default Node's own are trusted. */
  readonly caCertificatePath?: string | null;
  /** Options for every gRPC channel. They override the gateway's own, such as its limit on a message's size. */
  readonly grpcOptions?: ChannelOptions;
  /** Connects anew after a call misses its deadline; `true` by default. */
  readonly grpcRecreateService?: boolean;
  /**
   * Milliseconds between pings to a gRPC service while a stream is open; 10,000 by default, and `Infinity` for none.
   * The streams of a service that has stopped answering break within three times this.
   */
  readonly grpcKeepaliveTime?: number;
  /** Which gRPC errors use an action's `retries`. By default: UNAVAILABLE, CANCELLED, ABORTED or UNKNOWN. */
  readonly grpcRetryCondition?: (error: ServiceError) => boolean;
  /**
   * Adds `x-api-request-*` headers, which name the upstream URL, to responses other than streams; off by default.
   */
  readonly withDebugHeaders?: boolean | ((req: Request, res: Response) => boolean);
  /** Converts the errors that `api` throws and `onRequestFailed` gets. By default they are `GatewayError`s. */
  readonly ErrorConstructor?: AppErrorConstructor;
  /** Called once when each call is over, with credentials redacted. `ctx` is that of the call, or `req.ctx`. */
  readonly sendStats?: (
    stats: Stats,
    headers: IncomingHttpHeaders,
    ctx: unknown,
    meta: { readonly debugHeaders: Readonly<Record<string, string>> },
  ) => void;
  /**
   * Called for an action that does not exist or is not in `actions`. Unless it responds, the gateway sends a 404.
   */
  readonly onUnknownAction?: (
    req: Request,
    res: Response,
    data: { readonly scope: string; readonly service: string; readonly action: string },
  ) => unknown;
  /** Called when the arguments are in `req.body`, before they are validated. If it responds, no call is made. */
  readonly onBeforeAction?: (
    req: Request,
    res: Response,
    scope: string,
    service: string,
    action: string,
    config: Action,
  ) => unknown;
  /** Called with the result of a request that is not a stream. Unless it responds, the gateway sends the result. */
  readonly onRequestSuccess?: (req: Request, res: Response, data: unknown) => unknown;
  /**
   * Called when a request fails, but not for an unknown action or once a stream has begun. Unless it responds, the
   * gateway sends the error.
   */
  readonly onRequestFailed?: (req: Request, res: Response, error: Error) => unknown;
}

export const DEFAULTS = {
  timeout: 25_000,
  retryDelay: 100,
  grpcKeepaliveTime: 10_000,
  maxRequestBytes: 2 ** 20,
  maxResponseBytes: 2 ** 24,
};

export type Settings = GatewayConfig & typeof DEFAULTS;

/** A `validationSchema` that refuses any argument at the top whose text could leave a segment of a path. */
export const DEFAULT_VALIDATION_SCHEMA = {
  type: 'object',
  additionalProperties: { not: { type: 'string', pattern: '\\.\\.|[?#/\\\\]' } },
};
