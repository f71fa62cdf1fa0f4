import type { Request, Response } from 'express';
import { Call } from '../actions/call.js';
import type { Settings } from '../actions/config.js';
import type { Route } from '../actions/routes.js';
import { isStream } from '../actions/schema.js';
import { GatewayError } from '../client/contract.js';
import type { CallExecutor } from './call-executor.js';
import { readArgs } from './read-args.js';
import { sendEvents } from './send-events.js';

/** Answers `POST …/:scope/:service/:action`. With no `:scope`, it is `root`. */
export type Controller = (req: Request, res: Response) => Promise<void>;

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
    req.body = await readArgs(req, settings.maxRequestBytes);
    if (settings.onBeforeAction)
      await settings.onBeforeAction(req, res, scope, service, action, route.action);
    if (res.headersSent || res.destroyed) return;

    const [authArgs, { ctx }] = [await settings.getAuthArgs?.(req, res), req as { ctx?: unknown }];
    const call = new Call(route, settings, {
      args: req.body,
      requestId,
      headers: req.headers,
      authArgs,
      ctx,
    });
    if (res.destroyed) return;
    res.on('close', () => res.writableFinished || call.cancel());
    if (isStream(route.action)) return sendEvents(req, res, executor, call, route.action);

    const { withDebugHeaders: debugOption } = settings;
    const data = await executor
      .unary(call)
      .finally(
        () =>
          (typeof debugOption === 'function' ? debugOption(req, res) : debugOption) &&
          res.set(call.debugHeaders),
      );
    await settings.onRequestSuccess?.(req, res, data);
    // JSON that no hook could have changed is forwarded as it came, which is quicker and keeps large integers whole.
    const rawJson =
      'transformResponseData' in route.action || settings.onRequestSuccess ? undefined : call.json;
    if (!res.headersSent) sendJson(res, 200, rawJson ?? JSON.stringify(data ?? null));
  }

  return async (req, res) => {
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
      await settings.onRequestFailed?.(req, res, executor.wrap(error));
      sendError(res, new GatewayError(error.status, error.code, error.message, error.details, requestId));
    }
  };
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
