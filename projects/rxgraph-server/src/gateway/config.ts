import type { ChannelOptions, ServiceError } from '@grpc/grpc-js';
import type { Request, Response } from 'express';
import type { IncomingHttpHeaders } from 'node:http';
import type { GatewayError } from '../client/contract.js';
import type { Action, Awaitable, GetAuthHeaders, ProxyHeaders } from './schema.js';

/** What is known of a call once it is over. */
export interface Stats {
  readonly scope: string;
  readonly service: string;
  readonly action: string;
  /** 499 if the caller went away. */
  readonly restStatus: number;
  readonly grpcStatus?: number;
  readonly requestId: string;
  /** In milliseconds, over all tries. */
  readonly requestTime: number;
  readonly requestMethod: string;
  /** With no query. */
  readonly requestUrl: string;
  readonly timestamp: number;
}

/** A class of the app's own for the errors that `api` and `onRequestFailed` give. */
export interface AppErrorConstructor {
  wrap(
    error: GatewayError,
    args: { readonly code: string; readonly message: string; readonly details?: object },
  ): Error;
}

/** How a gateway works. All is optional, but `installation` and `env` must be here or in the environment. */
export interface GatewayConfig {
  /** By default `APP_INSTALLATION`. */
  readonly installation?: string;
  /** By default `APP_ENV`. */
  readonly env?: string;
  /** What the controller offers: `scope.*`, `scope.service.*` or `scope.service.action`. By default, all. */
  readonly actions?: readonly string[];
  /** Milliseconds for each try; 25,000 by default. */
  readonly timeout?: number;
  /** Milliseconds before the first new try, doubling for each after; 100 by default. */
  readonly retryDelay?: number;
  /** 1 MiB by default. */
  readonly maxRequestBytes?: number;
  /** For an answer, and for each message of a stream; 16 MiB by default. */
  readonly maxResponseBytes?: number;
  /** By default none pass. */
  readonly proxyHeaders?: ProxyHeaders;
  readonly getAuthArgs?: (
    req: Request,
    res: Response,
  ) => Awaitable<Readonly<Record<string, unknown>> | undefined>;
  readonly getAuthHeaders?: GetAuthHeaders;
  /** For the actions that have none. */
  readonly validationSchema?: object;
  /** `true` by default. */
  readonly encodePathArgs?: boolean;
  readonly expectedResponseContentType?: string | readonly string[];
  /** Laid under the options of each `fetch`: a `dispatcher`, say. */
  readonly fetchOptions?: object;
  /** By default: the service was not reached, or answered 429 or 5xx. */
  readonly restRetryCondition?: (error: GatewayError) => boolean;
  /** Where proto files and their imports are looked for. */
  readonly includeProtoRoots?: readonly string[];
  /** By default Node's own certificates are trusted. */
  readonly caCertificatePath?: string | null;
  readonly grpcOptions?: ChannelOptions;
  /** Connects anew after a call misses its deadline; `true` by default. */
  readonly grpcRecreateService?: boolean;
  /** By default: UNAVAILABLE, CANCELLED, ABORTED or UNKNOWN. */
  readonly grpcRetryCondition?: (error: ServiceError) => boolean;
  readonly withDebugHeaders?: boolean | ((req: Request, res: Response) => boolean);
  readonly ErrorConstructor?: AppErrorConstructor;
  /** `ctx` is that of the call, or `req.ctx`. */
  readonly sendStats?: (
    stats: Stats,
    headers: IncomingHttpHeaders,
    ctx: unknown,
    meta: { readonly debugHeaders: Readonly<Record<string, string>> },
  ) => void;
  /** Each hook may answer the request itself. If it does not, the gateway does. */
  readonly onUnknownAction?: (
    req: Request,
    res: Response,
    data: { readonly scope: string; readonly service: string; readonly action: string },
  ) => unknown;
  readonly onBeforeAction?: (
    req: Request,
    res: Response,
    scope: string,
    service: string,
    action: string,
    config: Action,
  ) => unknown;
  readonly onRequestSuccess?: (req: Request, res: Response, data: unknown) => unknown;
  readonly onRequestFailed?: (req: Request, res: Response, error: Error) => unknown;
}

export const DEFAULTS = {
  timeout: 25_000,
  retryDelay: 100,
  maxRequestBytes: 2 ** 20,
  maxResponseBytes: 2 ** 24,
};

export type Settings = GatewayConfig & typeof DEFAULTS;

/** A `validationSchema` that refuses any argument at the top whose text could leave a segment of a path. */
export const DEFAULT_VALIDATION_SCHEMA = {
  type: 'object',
  additionalProperties: { not: { type: 'string', pattern: '\\.\\.|[?#/\\\\]' } },
};
