import type { ValidateFunction } from 'ajv';
import type { GatewayConfig } from '../actions/config.js';
import { type Action, type Endpoints, isRest, type SchemasByScope } from './schema.js';
import { createValidatorCompiler } from './validators.js';

const METHODS = ['GET', 'HEAD', 'OPTIONS', 'POST', 'PUT', 'PATCH', 'DELETE'];

/** An action, with all that can be worked out before any call. */
export interface Route {
  readonly scope: string;
  readonly service: string;
  readonly serviceName: string;
  readonly name: string;
  readonly action: Action;
  /** `undefined` if the service has none in this installation and env. */
  readonly endpoint: string | undefined;
  /** Whether the controller offers it. */
  readonly isListed: boolean;
  readonly validate: ValidateFunction | undefined;
}

/** Every action of the schemas. It throws at once for what would only fail later. */
export function routesOf(schemas: SchemasByScope, config: GatewayConfig): Route[] {
  const installation = config.installation ?? process.env['APP_INSTALLATION'];
  const env = config.env ?? process.env['APP_ENV'];
  if (!installation || !env)
    throw new TypeError(
      'The gateway needs an installation and an env. Give them, or set APP_INSTALLATION and APP_ENV.',
    );
  const overrides = readOverrides();
  const validatorOf = createValidatorCompiler();
  const unused = new Set(config.actions);

  const routes = Object.entries(schemas).flatMap(([scope, services]) =>
    Object.entries(services).flatMap(([service, { serviceName = service, endpoints, actions }]) => {
      const override =
        overrides.get(`${scope}.${service}`) ?? (scope === 'root' ? overrides.get(service) : undefined);
      const addresses: Endpoints = { ...endpoints?.[installation]?.[env], ...override };
      return Object.entries(actions).map(([name, action]): Route => {
        const patterns = [`${scope}.*`, `${scope}.${service}.*`, `${scope}.${service}.${name}`];
        const endpoint = isRest(action)
          ? addresses.endpoint?.replace(/\/+$/, '')
          : (addresses.grpcEndpoint ?? addresses.endpoint);
        const schema = action.validationSchema ?? config.validationSchema;
        checkAction(patterns[2], action, endpoint);
        for (const pattern of patterns) unused.delete(pattern);
        const isListed = config.actions?.some((pattern) => patterns.includes(pattern)) ?? true;
        return {
          scope,
          service,
          serviceName,
          name,
          action,
          endpoint,
          isListed,
          validate: schema && validatorOf(patterns[2], schema),
        };
      });
    }),
  );
  if (unused.size)
    throw new TypeError(
      `No action fits ${[...unused].join(', ')} in "actions". Use scope.*, scope.service.* or scope.service.action.`,
    );
  if (routes.length && routes.every(({ endpoint }) => !endpoint))
    throw new TypeError(
      `No service has an endpoint for the installation "${installation}" and the env "${env}".`,
    );
  // Not an error, since it may be meant for another gateway of this process.
  for (const key of overrides.keys()) {
    if (!routes.some(({ scope, service }) => [key, `root.${key}`].includes(`${scope}.${service}`)))
      console.warn(`GATEWAY_ENDPOINTS_OVERRIDES names "${key}", which is no service of this gateway.`);
  }
  return routes;
}

function checkAction(name: string, action: Action, endpoint: string | undefined): void {
  if (isRest(action)) {
    const url = endpoint === undefined || !URL.canParse(endpoint) ? undefined : new URL(endpoint);
    const isValid =
      url && /^https?:$/.test(url.protocol) && !(url.username || url.password || url.search || url.hash);
    if (endpoint !== undefined && !isValid)
      throw new TypeError(
        `The endpoint of ${name} must be an http or https URL with no query. Credentials go in getAuthHeaders.`,
      );
    if (!METHODS.includes(action.method) || typeof action.path !== 'function')
      throw new TypeError(
        `${name} needs one of the methods ${METHODS.join(', ')}, and a path that is a function.`,
      );
  } else if (!action.protoKey || !action.action || !(action.protoPath ?? action.reflection)) {
    throw new TypeError(
      `${name} needs a method and a path, or else a protoKey, an action, and a protoPath or reflection.`,
    );
  } else if (/^https?:/.test(endpoint ?? '')) {
    throw new TypeError(`${name} is gRPC, so its service needs a grpcEndpoint such as "example.com:443".`);
  }
}

function readOverrides(): Map<string, Endpoints> {
  try {
    const overrides = Object.entries(
      JSON.parse(process.env['GATEWAY_ENDPOINTS_OVERRIDES'] || '{}') as Record<string, Endpoints>,
    );
    if (
      overrides.every(([, addresses]) => typeof (addresses.endpoint ?? addresses.grpcEndpoint) === 'string')
    )
      return new Map(overrides);
  } catch {
    // It gets the same error as JSON of the wrong shape.
  }
  throw new TypeError(
    'GATEWAY_ENDPOINTS_OVERRIDES must be JSON such as {"scope.service": {"endpoint": "https://example.com"}}.',
  );
}
