export { keyPress, pointerCancel, pointerDown, pointerMove, pointerUp } from './inputs';
export type { PointerOptions, TestInput } from './inputs';
export { testGraph, withTestInput } from './test-graph';
export type { TestGraphOptions } from './test-graph';
