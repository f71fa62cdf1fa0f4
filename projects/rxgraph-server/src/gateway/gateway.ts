import { type ApiActionConfig, Call } from '../actions/call.js';
import { DEFAULTS, type GatewayConfig } from '../actions/config.js';
import { type Route, routesOf } from '../actions/routes.js';
import { isStream, type SchemasByScope } from '../actions/schema.js';
import type { ArgsOf, GatewayError, ResultOf, WithRoot } from '../client/contract.js';
import { CallExecutor } from './call-executor.js';
import { type Controller, controllerOf } from './controller.js';

/** The actions of one service in `api`. A stream returns an async iterable, and any other action a promise. */
export type ServiceApi<Actions> = {
  readonly [Name in keyof Actions]: (
    config: ApiActionConfig<ArgsOf<Actions[Name]>, ResultOf<Actions[Name]>>,
  ) => Actions[Name] extends { readonly type: 'serverStream' }
    ? AsyncIterable<ResultOf<Actions[Name]>>
    : Promise<ResultOf<Actions[Name]>>;
};

/** Every action, listed or not, for the server's own calls. */
export type GatewayApi<Schemas extends SchemasByScope> = WithRoot<{
  readonly [Scope in keyof Schemas]: {
    readonly [Service in keyof Schemas[Scope]]: ServiceApi<Schemas[Scope][Service]['actions']>;
  };
}>;

/**
 * What `getGatewayControllers` returns: a handler for clients' requests, and functions for the server's own calls.
 */
export interface Gateway<Schemas extends SchemasByScope> {
  /** The Express handler for `POST …/:scope/:service/:action`. It does not authenticate anyone. */
  readonly controller: Controller;
  /** Every action as `api.scope.service.action(config)`, even those not in `actions`. `root` may be left out. */
  readonly api: GatewayApi<Schemas>;
  /**
   * Ends open streams with a 503, on which their clients reconnect, and refuses new ones. Its gRPC connections close
   * once the other calls on them have finished.
   */
  readonly close: () => void;
}

/** Makes a gateway to the services in the schemas. It throws for a schema or a config that could not work. */
export function getGatewayControllers<const Schemas extends SchemasByScope>(
  schemasByScope: Schemas,
  config: GatewayConfig = {},
): Gateway<Schemas> {
  const settings = {
    ...DEFAULTS,
    ...Object.fromEntries(Object.entries(config).filter(([, value]) => value !== undefined)),
  };
  const routes = routesOf(schemasByScope, settings);
  const executor = new CallExecutor(routes, settings);
  const rethrow = (error: unknown): never => {
    throw executor.wrap(error as GatewayError);
  };
  const functionOf = (route: Route) => {
    const { action } = route;
    if (!isStream(action))
      return (callConfig: ApiActionConfig<unknown>) =>
        executor.unary(new Call(route, settings, callConfig)).catch(rethrow);
    return async function* (callConfig: ApiActionConfig<unknown>) {
      try {
        yield* executor.stream(new Call(route, settings, callConfig), action);
      } catch (error) {
        rethrow(error);
      }
    };
  };

  const scopes: Record<string, Record<string, Record<string, unknown>>> = {};
  for (const route of routes)
    ((scopes[route.scope] ??= {})[route.service] ??= {})[route.name] = functionOf(route);
  const api = { ...scopes['root'], ...scopes } as GatewayApi<Schemas>;
  return { controller: controllerOf(routes, executor, settings), api, close: () => executor.close() };
}
