export { createGatewayClient } from './client.js';
export type { ClientOptions, GatewayClient, ServiceClient, StreamOptions } from './client.js';
export { GatewayError } from './contract.js';
export type { ArgsOf, ErrorBody, ResultOf, Typed, WithRoot } from './contract.js';
