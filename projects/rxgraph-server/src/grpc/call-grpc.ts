import { connectivityState, Metadata, status, type StatusObject } from '@grpc/grpc-js';
import type { Call } from '../actions/call.js';
import type { Settings } from '../actions/config.js';
import type { Route } from '../actions/routes.js';
import type { GrpcAction, StreamAction } from '../actions/schema.js';
import { type Channel, Channels } from './channels.js';
import { decode } from './decode.js';
import { Definitions, type Method } from './definitions.js';
import { encode } from './encode.js';
import { forbidsRetry, retryAfterIn } from './retry-after.js';
import { errorOf, isServiceError, isTransient, serviceError } from './status.js';

const identity = (bytes: Buffer) => bytes;
const isTimeout = (error: unknown) => isServiceError(error) && error.code === status.DEADLINE_EXCEEDED;
const CONNECTIVITY_CHECK_MS = 1000;

/** Makes the gRPC calls of one gateway. */
export class GrpcExecutor {
  private readonly channels: Channels;
  private readonly definitions: Definitions;

  constructor(
    routes: readonly Route[],
    private readonly settings: Settings,
  ) {
    this.channels = new Channels(settings);
    this.definitions = new Definitions(routes, settings.includeProtoRoots);
  }

  async unary(call: Call, action: GrpcAction<unknown>): Promise<unknown> {
    const { endpoint, metadata, message } = await this.prepare(call, action, call.callConfig.args);
    const delayFor = (error: unknown) =>
      isServiceError(error) &&
      (this.settings.grpcRetryCondition ?? isTransient)(error) &&
      !forbidsRetry(error.metadata)
        ? (retryAfterIn(error.metadata).retryAfter ?? 0)
        : undefined;
    let request: Buffer | undefined;
    const attempt = async () => {
      const channel = this.channels.acquire(endpoint, action.insecure, 'unary');
      const deadline = Date.now() + call.timeout;
      try {
        const method = await this.methodOf(call, action, channel, metadata);
        const bytes = (request = encode(method.request, message, call.argsSource));
        return await new Promise((resolve, reject) => {
          let settle: () => void;
          const grpcCall = channel.client.makeUnaryRequest(
            method.path,
            identity,
            (answer) => decode(method.response, answer),
            bytes,
            metadata,
            { deadline },
            (error, answer) => {
              settle = () => (error ? reject(error) : resolve(answer));
            },
          );
          // The status, with its trailing metadata, follows the answer.
          trackCall(call, grpcCall).on('status', () => settle());
        });
      } catch (error) {
        this.reconnectAfterTimeout(error, channel);
        throw error;
      } finally {
        channel.release();
      }
    };
    return call
      .retrying(false, delayFor, attempt)
      .catch((error: unknown) => this.rethrow(call, error, request));
  }

  /**
   * The service is read only as fast as the messages are taken, and leaving the loop cancels the call.
   *
   * @param connected Called every second while the channel is ready, since an idle stream gives no other sign of opening.
   */
  async *stream(
    call: Call,
    action: StreamAction<unknown>,
    args: unknown,
    connected: () => void,
  ): AsyncGenerator<unknown> {
    const { endpoint, metadata, message } = await this.prepare(call, action, args);
    call.signal.throwIfAborted();
    const channel = this.channels.acquire(endpoint, action.insecure, 'stream');
    const deadline = Date.now() + call.streamTimeout;
    let request: Buffer | undefined;
    try {
      const method = await this.methodOf(call, action, channel, metadata);
      request = encode(method.request, message, call.argsSource);
      const messages = trackCall(
        call,
        channel.client.makeServerStreamRequest(
          method.path,
          identity,
          (bytes) => decode(method.response, bytes),
          request,
          metadata,
          { deadline },
        ),
      );
      // Cancelling is answered with an error, by which time the loop is no longer listening.
      messages.on('error', () => undefined);
      // A frozen service accepts a connection but never greets it, and there are no pings until it has.
      let connectBy = Date.now() + 3 * (this.settings.grpcKeepaliveTime || Infinity);
      messages.once('metadata', () => (connectBy = Infinity));
      const check = setInterval(() => {
        if (channel.client.getChannel().getConnectivityState(false) === connectivityState.READY) {
          connectBy = Infinity;
          connected();
        } else if (Date.now() > connectBy) {
          channel.retire();
          messages.destroy(serviceError(status.UNAVAILABLE));
        }
      }, CONNECTIVITY_CHECK_MS).unref();
      try {
        yield* messages;
      } finally {
        clearInterval(check);
        messages.cancel();
      }
    } catch (error) {
      this.reconnectAfterTimeout(error, channel);
      // A client takes a timeout for the end of the stream, but this one was only that of its reflection.
      const neverOpened = isTimeout(error) && !request && deadline === Infinity;
      this.rethrow(call, neverOpened ? serviceError(status.UNAVAILABLE) : error, request);
    } finally {
      channel.release();
    }
  }

  close(): void {
    this.channels.close();
  }

  private async prepare(
    call: Call,
    grpcAction: GrpcAction<unknown>,
    args: unknown,
  ): Promise<{ endpoint: string; metadata: Metadata; message: object }> {
    const { protoKey, action } = grpcAction;
    const { endpoint, headers } = await call.prepare();
    const metadata = new Metadata();
    for (const [key, value] of Object.entries(headers))
      metadata.set(key, key.endsWith('-bin') ? Buffer.from(value, 'base64') : value);
    Object.assign(call.stats, { requestMethod: action, requestUrl: `${endpoint}/${protoKey}/${action}` });
    return { endpoint, metadata, message: (await grpcAction.params?.(args))?.body ?? (args as object) };
  }

  /** Calls share a reflection, but each waits for it only until its own timeout, or until it is cancelled. */
  private async methodOf(
    call: Call,
    action: GrpcAction<unknown>,
    { client }: Channel,
    metadata: Metadata,
  ): Promise<Method> {
    const known = this.definitions.fromFile(call.route);
    if (known) return known;
    const { timeout, route } = call;
    let timer: NodeJS.Timeout | undefined;
    return new Promise<Method>((resolve, reject) => {
      if (timeout < Infinity)
        timer = setTimeout(() => reject(serviceError(status.DEADLINE_EXCEEDED)), timeout);
      call.onCancel = () => reject(serviceError(status.CANCELLED));
      this.definitions
        .byReflection(route, action, client, metadata, Date.now() + timeout)
        .then(resolve, reject);
    }).finally(() => clearTimeout(timer));
  }

  /** Behind a layer 4 load balancer, a missed deadline may be the only sign that a connection is dead. */
  private reconnectAfterTimeout(error: unknown, channel: Channel): void {
    if (isTimeout(error) && this.settings.grpcRecreateService !== false) channel.retire();
  }

  private rethrow(call: Call, error: unknown, request: Buffer | undefined): never {
    if (!isServiceError(error)) throw error;
    call.stats.grpcStatus = error.code;
    const { grpcOptions, maxResponseBytes } = this.settings;
    throw errorOf(error, call.route.service, {
      request: request?.length ?? 0,
      responseLimit: grpcOptions?.['grpc.max_receive_message_length'] ?? maxResponseBytes,
    });
  }
}

/** Cancels the gRPC call when `call` is cancelled, and records its status and trailers. */
function trackCall<
  GrpcCall extends { cancel(): void; on(event: 'status', listener: (ended: StatusObject) => void): unknown },
>(call: Call, grpcCall: GrpcCall): GrpcCall {
  const cancel = () => grpcCall.cancel();
  if (call.isCancelled) cancel();
  call.onCancel = cancel;
  grpcCall.on('status', ({ code, metadata }) => {
    call.stats.grpcStatus = code;
    for (const [key, value] of Object.entries(metadata.getMap()))
      if (typeof value === 'string') call.debugHeaders[`x-api-trailer-${key}`] = value;
  });
  return grpcCall;
}
