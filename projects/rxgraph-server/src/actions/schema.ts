import type { IncomingHttpHeaders } from 'node:http';
import type { Typed } from '../client/contract.js';

/** A value or a promise of it, for a hook that may be async. */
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

/** The fields that REST, gRPC and streaming actions share. */
export interface BaseAction<Args, Result> extends Typed<Args, Result> {
  /** Milliseconds for each try, in place of the gateway's. For a stream it limits the whole, and there is no default. */
  readonly timeout?: number;
  /** Whether calling twice is as good as once. By default GET, HEAD, OPTIONS, PUT and DELETE are, and gRPC is not. */
  readonly idempotency?: boolean;
  /** Tries after the first; 2 by default if it is idempotent, and else 0. */
  readonly retries?: number;
  /** A JSON Schema for the arguments, in place of the gateway's. Arguments that fail it get a 400. */
  readonly validationSchema?: object;
  /** Headers of the client's to forward, in addition to those of the gateway's `proxyHeaders`. */
  readonly proxyHeaders?: ProxyHeaders;
  /** Makes this action's credential headers, in place of the gateway's `getAuthHeaders`. */
  readonly getAuthHeaders?: GetAuthHeaders;
  /** Transforms the service's response, or each message of a stream, before the caller gets it. */
  transformResponseData?(data: never): Awaitable<Result>;
}

/** A call to a REST service. */
export interface RestAction<Args = never, Result = unknown> extends BaseAction<Args, Result> {
  /** The HTTP method sent to the service. Clients call the gateway with POST regardless. */
  readonly method: 'GET' | 'HEAD' | 'OPTIONS' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /**
   * Returns the path under the service's endpoint. Each string that it reads from `args` comes URL-encoded, unless
   * `encodePathArgs` is off, and one that could leave its segment is refused.
   */
  path(args: Args): string;
  /** Makes the query, body and headers. Without it, POST, PUT and PATCH send the arguments as their JSON body. */
  params?(args: Args): Awaitable<{
    /**
     * An array repeats its key, `null` and `undefined` are left out, a date is in ISO form, and an object is JSON.
     */
    readonly query?: object;
    /**
     * Sent as JSON, unless it is `URLSearchParams`, `FormData`, a `Blob`, bytes, or text with its own content type.
     */
    readonly body?: unknown;
    /** Forwarded headers and credential headers of the same name override these. */
    readonly headers?: Readonly<Record<string, string>>;
  }>;
  /**
   * The media types that a successful response may have, in place of the gateway's. Another is a 502, unless the
   * body is empty.
   */
  readonly expectedResponseContentType?: string | readonly string[];
}

/** When a gRPC action fetches its definition by server reflection. */
export const GrpcReflection = { OnFirstRequest: 'OnFirstRequest', OnEveryRequest: 'OnEveryRequest' } as const;

/** A call to a gRPC service, described by `protoPath` or else by `reflection`. */
export interface GrpcAction<Args = never, Result = unknown> extends BaseAction<Args, Result> {
  /** The service's full name, such as `users.v1.UserService`. */
  readonly protoKey: string;
  /** The method's name. */
  readonly action: string;
  /**
   * The proto file, looked for in `includeProtoRoots` and the working directory. It is read when the gateway is
   * made.
   */
  readonly protoPath?: string;
  /** With no `protoPath`, gets the method's definition from the service: once and cached, or for every call. */
  readonly reflection?: keyof typeof GrpcReflection;
  /** After this long, the next call has the cached reflection renewed in the background. */
  readonly reflectionRefreshSec?: number;
  /** Connects with no TLS; off by default. */
  readonly insecure?: boolean;
  /** Makes the request message. By default it is the arguments. */
  params?(args: Args): Awaitable<{ readonly body: object }>;
}

/** A call to a gRPC method that streams its responses. */
export interface StreamAction<Args = never, Message = unknown> extends GrpcAction<Args, Message> {
  /** Marks the action as a stream. `streamAction` sets it. */
  readonly type: 'serverStream';
  /**
   * Returns a message's position in the stream, which a client sends back when it reconnects. It needs `resume`.
   */
  cursor?(message: Message): string;
  /**
   * Returns the arguments that continue a broken stream after `cursor`, which comes from the client. Without it, or
   * if the service answers OUT_OF_RANGE, the stream starts over.
   */
  resume?(args: Args, cursor: string): Args;
}

/** Any action. */
export type Action = RestAction<unknown> | GrpcAction<unknown> | StreamAction<unknown>;

/** Where a service is. */
export interface Endpoints {
  /** A URL for REST; also `host:port` for gRPC, unless that has one of its own. */
  readonly endpoint?: string;
  /** `host:port` for gRPC actions; by default `endpoint`. */
  readonly grpcEndpoint?: string;
}

/** One back-end service. */
export interface Service {
  /** The name that `getAuthHeaders` is given; by default the service's key. */
  readonly serviceName?: string;
  /** Where the service is, by installation and then by env. */
  readonly endpoints: Readonly<Record<string, Readonly<Record<string, Endpoints>>>>;
  /** What can be called, by the name that it has in URLs, in `api` and in a client. */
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
