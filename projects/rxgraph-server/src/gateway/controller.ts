import type { NextFunction, Request, Response } from 'express';
import { Call } from '../actions/call.js';
import type { Settings } from '../actions/config.js';
import type { Route } from '../actions/routes.js';
import { isStream } from '../actions/schema.js';
import { GatewayError } from '../client/contract.js';
import { stringifyJson } from '../client/json.js';
import { retryAfterOf } from '../client/retry.js';
import type { CallExecutor } from './call-executor.js';
import { readArgs } from './read-args.js';
import { sendEvents } from './send-events.js';

/**
 * Answers `POST …/:scope/:service/:action`. With no `:scope`, it is `root`. What a hook throws goes to `next`, or with
 * none rejects the promise.
 */
export type Controller = (req: Request, res: Response, next?: NextFunction) => Promise<void>;

export function controllerOf(
  routes: readonly Route[],
  executor: CallExecutor,
  settings: Settings,
): Controller {
  const listed = new Map(
    routes
      .filter(({ isListed }) => isListed)
      .map((route) => [JSON.stringify([route.scope, route.service, route.name]), route]),
  );

  async function serve(req: Request, res: Response, requestId: string): Promise<void> {
    const { scope = 'root', service, action } = req.params as Record<string, string>;
    const route = listed.get(JSON.stringify([scope, service, action]));
    if (!route) {
      await settings.onUnknownAction?.(req, res, { scope, service, action });
      return sendError(
        res,
        new GatewayError(404, 'UNKNOWN_SERVICE_ACTION', 'There is no such action.', undefined, requestId),
      );
    }
    if (req.method !== 'POST')
      throw new GatewayError(405, 'GATEWAY_INVALID_REQUEST', 'Actions are called with POST.');
    const { args, source } = await readArgs(req, settings.maxRequestBytes);
    req.body = args;
    if (settings.onBeforeAction)
      await settings.onBeforeAction(req, res, scope, service, action, route.action);
    if (res.headersSent || res.destroyed) return;

    const [authArgs, { ctx }] = [await settings.getAuthArgs?.(req, res), req as { ctx?: unknown }];
    const call = new Call(
      route,
      settings,
      {
        args: req.body,
        requestId,
        headers: req.headers,
        authArgs,
        ctx,
      },
      source,
    );
    if (res.destroyed) return;
    res.on('close', () => res.writableFinished || call.cancel());
    if (isStream(route.action)) return sendEvents(req, res, executor, call, route.action);

    // JSON that no hook could have changed is forwarded as it came, which is quicker and keeps every digit.
    call.forwardsJson = !('transformResponseData' in route.action || settings.onRequestSuccess);
    const { withDebugHeaders: debugOption } = settings;
    const data = await executor
      .unary(call)
      .finally(
        () =>
          (typeof debugOption === 'function' ? debugOption(req, res) : debugOption) &&
          res.set(call.debugHeaders),
      );
    await settings.onRequestSuccess?.(req, res, data);
    if (!res.headersSent) sendJson(res, 200, call.json ?? stringifyJson(data ?? null));
  }

  async function respond(req: Request, res: Response): Promise<void> {
    const given = req.headers['x-request-id'];
    const requestId =
      typeof given === 'string' && /^[\w.:-]{1,128}$/.test(given) ? given : crypto.randomUUID();
    res.setHeader('x-request-id', requestId);
    try {
      await serve(req, res, requestId);
    } catch (error) {
      // What a hook throws is for the app's own error handler.
      if (!(error instanceof GatewayError)) throw error;
      if (res.headersSent || res.destroyed) return;
      const retryAfter = retryAfterOf(error);
      if (retryAfter !== undefined) res.setHeader('retry-after', Math.ceil(retryAfter));
      await settings.onRequestFailed?.(req, res, executor.wrap(error));
      sendError(res, new GatewayError(error.status, error.code, error.message, error.details, requestId));
    }
  }

  return (req, res, next) =>
    respond(req, res).catch((error: unknown) => {
      if (typeof next !== 'function') throw error;
      // Express 4 ignores a handler's promise. To `next`, nothing means that there was no error.
      next(error || new Error('A hook of the gateway failed, and gave no reason.'));
    });
}

function sendError(res: Response, error: GatewayError): void {
  if (res.headersSent) return;
  // Otherwise Node would keep reading the rest of the oversized body.
  if (error.status === 413) res.setHeader('connection', 'close');
  sendJson(res, error.status, JSON.stringify(error));
}

/** Not `res.json`, whose ETag is of no use to a POST and costs a hash of every answer. */
function sendJson(res: Response, status: number, json: string): void {
  res.status(status).setHeader('content-type', 'application/json; charset=utf-8').end(json);
}
