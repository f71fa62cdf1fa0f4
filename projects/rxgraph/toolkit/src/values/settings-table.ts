import { GraphError, show } from '../errors/graph-error';

type Rule = readonly [
  accepts: (value: unknown) => boolean,
  wanted: string,
  /** Says what a refused value is, where its type would not show the fault. */
  describe?: (value: unknown) => string,
];

/** Each setting's default, and what it accepts. */
export type SettingsTable<T> = { readonly [K in keyof T]: readonly [initial: T[K], rule: Rule] };

const isRecord = (value: unknown): value is object => typeof value === 'object' && !!value;
const isFunction = (value: unknown) => typeof value === 'function';
const typeNameOf = (value: unknown) =>
  Array.isArray(value) && value.every((item) => typeof item === 'string') ? 'strings' : typeof value;
const rule = (...parts: Rule): Rule => parts;

/** The rules that settings have in common. */
export const RULES = {
  flag: /* @__PURE__ */ rule((value) => typeof value === 'boolean', 'true or false'),
  text: /* @__PURE__ */ rule((value) => typeof value === 'string', 'a string'),
  positive: /* @__PURE__ */ rule((value) => typeof value === 'number' && value > 0, 'a number above 0'),
  distance: /* @__PURE__ */ rule((value) => typeof value === 'number' && value >= 0, 'a number from 0 up'),
  callback: /* @__PURE__ */ rule(isFunction, 'a function'),
  flagOrCallback: /* @__PURE__ */ rule(
    (value) => typeof value === 'boolean' || isFunction(value),
    'true, false or a function',
  ),
  functions: /* @__PURE__ */ rule(
    (value) => isRecord(value) && Object.values(value).every(isFunction),
    'an object of functions',
  ),
  /** An object of objects, each with a field of this name and type. */
  objectsWith: (field: string, type: 'string' | 'function') => {
    const wrongEntry = (value: object) =>
      Object.entries<Record<string, unknown> | undefined>(value as never).find(
        ([, entry]) => typeof entry?.[field] !== type,
      );
    return rule(
      (value) => isRecord(value) && !wrongEntry(value),
      `an object whose values each have a ${type} named ${field}`,
      (value) => (isRecord(value) ? `wrong at ${show(wrongEntry(value)?.[0])}` : show(value)),
    );
  },
  oneOf: (...words: string[]) =>
    rule((value) => words.includes(value as string), `one of ${words.map(show).join(', ')}`),
  /** Some of the fields of `defaults`, each of the same type as its default. */
  partOf: (defaults: object) => {
    const types = new Map(Object.entries(defaults).map(([name, value]) => [name, typeNameOf(value)]));
    const wrongField = (value: object) =>
      Object.entries(value).find(([name, field]) => types.get(name) !== typeNameOf(field));
    return rule(
      (value) => isRecord(value) && !wrongField(value),
      `an object with any of ${[...types].map(([name, type]) => `${name} (${type})`).join(', ')}`,
      (value) => (isRecord(value) ? `wrong at ${show(wrongField(value)?.[0])}` : show(value)),
    );
  },
};

/** The default of every setting in a table. */
export function defaultsOf<T>(table: SettingsTable<T>): T {
  return Object.freeze(
    Object.fromEntries(Object.entries<readonly unknown[]>(table).map(([name, [initial]]) => [name, initial])),
  ) as T;
}

/** Checks `changes` and merges them into `settings`. A setting given as `undefined` returns to its default. */
export function mergeByTable<T extends object>(table: SettingsTable<T>, settings: T, changes: Partial<T>): T {
  const merged = { ...settings } as Record<string, unknown>;
  for (const [name, value] of Object.entries<unknown>(changes)) {
    if (!Object.hasOwn(table, name)) {
      const known = Object.keys(table).join(', ');
      throw new GraphError('invalid-setting', `there is no setting ${show(name)}. Use one of: ${known}.`);
    }
    const [initial, [accepts, wanted, describe = show]] = table[name as keyof T];
    if (value !== undefined && !accepts(value)) {
      throw new GraphError('invalid-setting', `setting ${name} is ${describe(value)}. Give it ${wanted}.`);
    }
    merged[name] = value ?? initial;
  }
  return Object.freeze(merged) as T;
}
