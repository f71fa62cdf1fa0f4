import type { Call } from '../actions/call.js';
import type { Settings } from '../actions/config.js';
import type { Route } from '../actions/routes.js';
import { isRest, type StreamAction } from '../actions/schema.js';
import { GatewayError } from '../client/contract.js';
import { GrpcExecutor } from '../grpc/call-grpc.js';
import { callRest } from '../rest/call-rest.js';

const closing = () => new GatewayError(503, 'GATEWAY_UNAVAILABLE', 'The gateway has been closed.');

/** Executes calls, and ends each exactly once. It throws only `GatewayError`s that are safe to send to a client. */
export class CallExecutor {
  private readonly grpc: GrpcExecutor;
  private readonly streams = new Set<Call>();
  private isClosed = false;

  constructor(
    routes: readonly Route[],
    private readonly settings: Settings,
  ) {
    this.grpc = new GrpcExecutor(routes, settings);
  }

  async unary(call: Call): Promise<unknown> {
    const { action } = call.route;
    let result: unknown;
    try {
      result = await call.deliver(
        await (isRest(action) ? callRest(call, action) : this.grpc.unary(call, action)),
      );
    } catch (error) {
      throw call.fail(error);
    }
    call.end();
    return result;
  }

  /** @param opened Told before the first message whether the stream goes on from `cursor`, or starts over. */
  async *stream(
    call: Call,
    action: StreamAction<unknown>,
    cursor?: string,
    opened?: (resumed: boolean) => void,
  ): AsyncGenerator<unknown> {
    let end = () => call.end(call.interruption?.status ?? 499);
    this.streams.add(call);
    // Or a client that reconnects at once would keep the server from stopping.
    if (this.isClosed) call.interrupt(closing());
    try {
      for (let resumed = cursor !== undefined && !!action.resume; ; resumed = false) {
        let [isOpen, hasBegun] = [false, false];
        const open = () => isOpen || ((isOpen = true), opened?.(resumed));
        try {
          const args = resumed
            ? action.resume?.(call.callConfig.args, cursor as string)
            : call.callConfig.args;
          for await (const message of this.grpc.stream(call, action, args, open)) {
            if (call.interruption) throw call.interruption;
            open();
            hasBegun = true;
            yield await call.deliver(message);
          }
          open();
          break;
        } catch (error) {
          if (!resumed || hasBegun || !isOutOfRange(error)) throw error;
        }
      }
      end = () => call.end();
    } catch (error) {
      end = () => undefined;
      throw call.fail(error);
    } finally {
      this.streams.delete(call);
      end();
    }
  }

  /** Converts an error with the app's `ErrorConstructor`, if it has one. */
  wrap(error: GatewayError): Error {
    const { code, message, details } = error;
    return this.settings.ErrorConstructor?.wrap(error, { code, message, details }) ?? error;
  }

  close(): void {
    this.isClosed = true;
    for (const call of this.streams) call.interrupt(closing());
    this.grpc.close();
  }
}

function isOutOfRange(error: unknown): boolean {
  return (
    error instanceof GatewayError &&
    (error.details as { grpcStatus?: string } | undefined)?.grpcStatus === 'OUT_OF_RANGE'
  );
}
