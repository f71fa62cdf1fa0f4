import { GraphError, type GraphErrorCode } from 'rxgraph';
import { isId, isObject, show } from 'rxgraph/toolkit';
import type { Kind } from './entities';

/** About 30,000 years either side of 1970, which leaves the ruler room within what `Date` can hold. */
export const MAX_TIME = 1e15;
const MAX_TRACKS = 100_000;

export const NOUNS = { axes: 'axis', events: 'event', markers: 'marker', sections: 'section' };

export const isTime = (value: unknown): value is number =>
  typeof value === 'number' && Math.abs(value) <= MAX_TIME;

type Rule = readonly [accepts: (value: unknown) => boolean, expected: string, code?: GraphErrorCode];

const id: Rule = [isId, 'a string or a finite number'];
const time: Rule = [
  isTime,
  `milliseconds since 1970, within ±${MAX_TIME.toExponential()}`,
  'invalid-geometry',
];
const text: Rule = [(value) => typeof value === 'string', 'a string'];
const flag: Rule = [(value) => typeof value === 'boolean', 'true or false'];
const count: Rule = [
  (value) => Number.isInteger(value) && (value as number) >= 0 && (value as number) < MAX_TRACKS,
  `a whole number from 0 to ${MAX_TRACKS - 1}`,
];
const width: Rule = [(value) => Number.isFinite(value) && (value as number) > 0, 'a number above 0'];

const fields = (required: Record<string, Rule>, optional: Record<string, Rule>) => [
  ...Object.entries({ id, ...required }).map(([field, rule]) => ({ field, rule, isRequired: true })),
  ...Object.entries({ label: text, color: text, ...optional }).map(([field, rule]) => ({
    field,
    rule,
    isRequired: false,
  })),
];

const FIELDS = {
  axes: fields({}, { tracksCount: count }),
  events: fields(
    { axisId: id, from: time },
    { to: time, running: flag, trackIndex: count, selectedColor: text, is: text },
  ),
  markers: fields(
    { time },
    {
      activeColor: text,
      hoverColor: text,
      labelColor: text,
      lineWidth: width,
      nonSelectable: flag,
      is: text,
    },
  ),
  sections: fields({ from: time }, { to: time, hoverColor: text }),
};

/** Throws a `GraphError` unless `entity` is valid for its kind. */
export function validate(kind: Kind, entity: unknown): void {
  if (!isObject(entity))
    throw new GraphError('invalid-patch', `one of the ${kind} is ${show(entity)}. Give an object.`);
  const fail = (code: GraphErrorCode, fault: string) =>
    new GraphError(code, `${NOUNS[kind]} ${show(entity['id'])} ${fault}`);
  for (const { field, rule, isRequired } of FIELDS[kind]) {
    const value = entity[field];
    if (value === undefined ? !isRequired : rule[0](value)) continue;
    throw value === undefined
      ? fail('missing-field', `has no ${field}. Give it ${rule[1]}.`)
      : fail(rule[2] ?? 'invalid-field', `has ${field} ${show(value)}. Give it ${rule[1]}.`);
  }
  const { from, to } = entity as { from: number; to: number };
  if (to < from)
    throw fail('invalid-geometry', `ends at ${to}, before it starts at ${from}. Swap from and to.`);
}
