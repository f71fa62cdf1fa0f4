export { GatewayError } from './client/contract.js';
export type { ArgsOf, ErrorBody, ResultOf, Typed, WithRoot } from './client/contract.js';
export type { ApiActionConfig } from './actions/call.js';
export { DEFAULT_VALIDATION_SCHEMA } from './actions/config.js';
export type { AppErrorConstructor, GatewayConfig, Stats } from './actions/config.js';
export type { Controller } from './gateway/controller.js';
export { getGatewayControllers } from './gateway/gateway.js';
export type { Gateway, GatewayApi, ServiceApi } from './gateway/gateway.js';
export { grpcAction, GrpcReflection, restAction, streamAction } from './actions/schema.js';
export type {
  Action,
  Awaitable,
  BaseAction,
  ControllerType,
  Endpoints,
  GetAuthHeaders,
  GrpcAction,
  ProxyHeaders,
  RestAction,
  SchemasByScope,
  Service,
  StreamAction,
} from './actions/schema.js';

export type {
  Attributes,
  CommonOptions,
  CrossOrigin,
  Icon,
  Link,
  Meta,
  Plugin,
  RenderContent,
  RenderHelpers,
  RenderParams,
  Script,
  Stylesheet,
} from './shell/content.js';
export { createGoogleAnalyticsPlugin, createYandexMetrikaPlugin } from './shell/plugins/analytics.js';
export type { GoogleAnalyticsOptions, MetrikaCounter, MetrikaOptions } from './shell/plugins/analytics.js';
export { createDefaultPlugins } from './shell/plugins/defaults.js';
export { createLayoutPlugin } from './shell/plugins/layout.js';
export type { LayoutInitOptions, LayoutOptions } from './shell/plugins/layout.js';
export { createRemoteVersionsPlugin, createThemePlugin } from './shell/plugins/page.js';
export type { ThemeOptions } from './shell/plugins/page.js';
export {
  createRenderFunction,
  generateRenderContent,
  renderBodyContent,
  renderHeadContent,
} from './shell/render.js';
