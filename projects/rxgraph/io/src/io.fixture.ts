import { importGraph } from './import-graph';

export const open = (content, options) =>
  importGraph(
    typeof content === 'string' || ArrayBuffer.isView(content) ? content : JSON.stringify(content),
    options,
  );

export const failure = (content, options) =>
  open(content, options).then(
    () => 'no error',
    ({ code, message }) => `${code}: ${message}`,
  );

/** Each connection as "source target". */
export const wiring = ({ connections }) =>
  connections.map(
    (c) => `${c.sourceBlockId ?? `[${c.sourceGroupId}]`} ${c.targetBlockId ?? `[${c.targetGroupId}]`}`,
  );

export const fieldOf = (list, field) => list.map((entity) => entity[field]);
