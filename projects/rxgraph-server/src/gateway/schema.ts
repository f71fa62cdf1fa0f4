import type { IncomingHttpHeaders } from 'node:http';
import type { Typed } from '../client/contract.js';

export type Awaitable<T> = T | Promise<T>;

/** The kind of service that an action calls. */
export type ControllerType = 'rest' | 'grpc';

/** The names of the headers to pass on, or a function that picks them. */
export type ProxyHeaders =
  | readonly string[]
  | ((
      headers: IncomingHttpHeaders,
      type: ControllerType,
      extra: { service: string; action: string; protopath?: string; protokey?: string },
    ) => IncomingHttpHeaders);

/** Makes the headers that carry credentials. They are kept out of errors and statistics. */
export type GetAuthHeaders = (params: {
  readonly actionType: ControllerType;
  readonly serviceName: string;
  readonly requestHeaders: IncomingHttpHeaders;
  readonly authArgs: Readonly<Record<string, unknown>> | undefined;
}) => Awaitable<Readonly<Record<string, string>> | undefined>;

/** What all actions can say. */
export interface BaseAction<Args, Result> extends Typed<Args, Result> {
  /** Milliseconds for each try. A stream has none unless it is given here. */
  readonly timeout?: number;
  /** Whether calling twice is as good as once. By default GET, HEAD, OPTIONS, PUT and DELETE are, and gRPC is not. */
  readonly idempotency?: boolean;
  /** Tries after the first; 2 by default if it is idempotent, and else 0. */
  readonly retries?: number;
  /** A JSON Schema for the arguments. */
  readonly validationSchema?: object;
  /** Beside the gateway's own. */
  readonly proxyHeaders?: ProxyHeaders;
  /** In place of the gateway's own. */
  readonly getAuthHeaders?: GetAuthHeaders;
  /** Reshapes the answer, or each message. */
  transformResponseData?(data: never): Awaitable<Result>;
}

/** A call to a REST service. */
export interface RestAction<Args = never, Result = unknown> extends BaseAction<Args, Result> {
  readonly method: 'GET' | 'HEAD' | 'OPTIONS' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** Each text that it reads from `args` is checked, and comes encoded. */
  path(args: Args): string;
  /** Without it, POST, PUT and PATCH send the arguments as their JSON body. */
  params?(args: Args): Awaitable<{
    readonly query?: object;
    readonly body?: unknown;
    readonly headers?: Readonly<Record<string, string>>;
  }>;
  readonly expectedResponseContentType?: string | readonly string[];
}

/** When a service is asked what its methods are. */
export const GrpcReflection = { OnFirstRequest: 'OnFirstRequest', OnEveryRequest: 'OnEveryRequest' } as const;

/** A call to a gRPC service, described by `protoPath` or else by `reflection`. */
export interface GrpcAction<Args = never, Result = unknown> extends BaseAction<Args, Result> {
  /** The service's full name, such as `users.v1.UserService`. */
  readonly protoKey: string;
  /** The method's name. */
  readonly action: string;
  readonly protoPath?: string;
  readonly reflection?: keyof typeof GrpcReflection;
  /** After this long, the next call has the cached reflection renewed in the background. */
  readonly reflectionRefreshSec?: number;
  /** No TLS. */
  readonly insecure?: boolean;
  /** Makes the request message. By default it is the arguments. */
  params?(args: Args): Awaitable<{ readonly body: object }>;
}

/** A call to a gRPC method that streams its answers. */
export interface StreamAction<Args = never, Message = unknown> extends GrpcAction<Args, Message> {
  readonly type: 'serverStream';
  /** With both, a broken stream goes on where it was. If the service answers OUT_OF_RANGE, it starts over. */
  cursor?(message: Message): string;
  resume?(args: Args, cursor: string): Args;
}

/** Any action. */
export type Action = RestAction<unknown> | GrpcAction<unknown> | StreamAction<unknown>;

/** Where a service is. */
export interface Endpoints {
  /** A URL for REST; also `host:port` for gRPC, unless that has one of its own. */
  readonly endpoint?: string;
  readonly grpcEndpoint?: string;
}

/** One back-end service. */
export interface Service {
  /** As `getAuthHeaders` is told it; by default its key. */
  readonly serviceName?: string;
  /** By installation, then by env. */
  readonly endpoints: Readonly<Record<string, Readonly<Record<string, Endpoints>>>>;
  readonly actions: Readonly<Record<string, Action>>;
}

/** Services by name, in scopes by name. */
export type SchemasByScope = Readonly<Record<string, Readonly<Record<string, Service>>>>;

/** Gives a REST action its types. */
export const restAction = <Args = object, Result = unknown>(
  action: RestAction<Args, Result>,
): RestAction<Args, Result> => action;

/** Gives a gRPC action its types. */
export const grpcAction = <Args = object, Result = unknown>(
  action: GrpcAction<Args, Result>,
): GrpcAction<Args, Result> => action;

/** Makes a streaming action, with its types. */
export const streamAction = <Args = object, Message = unknown>(
  action: Omit<StreamAction<Args, Message>, 'type'>,
): StreamAction<Args, Message> => ({
  ...action,
  type: 'serverStream',
});

export const isRest = (action: Action): action is RestAction<unknown> => 'path' in action;
export const isStream = (action: Action): action is StreamAction<unknown> =>
  'type' in action && action.type === 'serverStream';
