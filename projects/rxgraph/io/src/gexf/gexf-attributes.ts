import type { XmlElement } from '@rgrove/parse-xml';
import { childOf, childrenOf } from '../graphml/xml';
import { checkLimit } from '../limits';
import { numberOf } from '../text/fields';

interface Declaration {
  readonly title: string;
  readonly type: string;
}

const TIME_ATTRIBUTES = /^(start|end|startopen|endopen|timestamps?|intervals)$/;
const NUMBER_TYPES = /^(integer|int|long|float|double|short|byte|bigdecimal|biginteger)$/;
/** An item whose quote is never closed runs to the end, which keeps the time linear. */
const LIST_ITEM = /"([^]*?)(?:(?<!(?<!\\)\\)"|$)|'([^]*?)(?:(?<!(?<!\\)\\)'|$)|[^,\s][^,]*/g;

/** The attributes that a graph declares for its nodes, or for its edges. */
export class GexfAttributes {
  /** Whether any element or value has had a time. */
  isDynamic = false;

  private readonly declarations = new Map<string, Declaration>();
  private readonly defaults: [string, unknown][] = [];
  private defaultsGiven = 0;

  constructor(graph: XmlElement, owner: 'node' | 'edge') {
    for (const list of childrenOf(graph, 'attributes')) {
      if ((list.attributes['class'] ?? 'node') !== owner) continue;
      for (const element of childrenOf(list, 'attribute')) {
        const { id, title = id, type = 'string' } = element.attributes;
        const declaration = { title, type: type.toLowerCase() };
        const fallback = childOf(element, 'default');
        this.declarations.set(id, declaration);
        if (fallback) this.defaults.push([title, typedValue(fallback.text.trim(), declaration.type)]);
      }
    }
  }

  /** Its times, and its values by title over the defaults. One that changes is a list of `{ value, start, end }`. */
  of(element: XmlElement): Record<string, unknown> {
    // Each element gets a copy of every default, so a small file could fill the memory.
    checkLimit('attributes', (this.defaultsGiven += this.defaults.length));
    const entries: [string, unknown][] = [...this.timesOf(element), ...this.defaults];
    const spells = childrenOf(childOf(element, 'spells') ?? childOf(element, 'slices'));
    if (spells.length)
      entries.push(['spells', spells.map((spell) => Object.fromEntries(this.timesOf(spell)))]);

    const histories = new Map<string, unknown[]>();
    for (const attvalue of childrenOf(element, 'attvalues').flatMap((list) => childrenOf(list, 'attvalue'))) {
      // Before version 1.1, `for` was `id`.
      const { id, for: key = id, value: text } = attvalue.attributes;
      if (key === undefined || text === undefined) continue;
      const { title, type } = this.declarations.get(key) ?? {
        title: key,
        type: key === 'weight' ? 'double' : '',
      };
      const [value, times] = [typedValue(text, type), this.timesOf(attvalue)];
      if (times.length && !histories.has(title)) histories.set(title, []);
      if (times.length) histories.get(title)?.push({ value, ...Object.fromEntries(times) });
      else entries.push([title, value]);
    }
    return Object.fromEntries([...entries, ...histories]);
  }

  private timesOf({ attributes }: XmlElement): [string, string][] {
    const times = Object.entries(attributes).filter(([name]) => TIME_ATTRIBUTES.test(name));
    this.isDynamic ||= times.length > 0;
    return times;
  }
}

/** A value that is not of its type stays text, and so does a whole number that a double cannot hold exactly. */
function typedValue(text: string, type: string): unknown {
  if (type.startsWith('list')) return itemsOf(text.trim()).map((item) => scalarOf(item, type.slice(4)));
  return scalarOf(text, type);
}

function scalarOf(text: string, type: string): unknown {
  if (type === 'boolean') return /^\s*(true|false|1|0)\s*$/i.test(text) ? /[t1]/i.test(text) : text;
  return (NUMBER_TYPES.test(type) && !/^\s*-?\d{16,}\s*$/.test(text) ? numberOf(text) : undefined) ?? text;
}

/** Version 1.3 writes `[a, 'b, c']`. Earlier ones separate items by a bar, a comma or a semicolon. */
function itemsOf(text: string): string[] {
  if (!text.startsWith('[') || !text.endsWith(']'))
    return text ? text.split(text.includes('|') ? '|' : /[,;]/).map((item) => item.trim()) : [];
  return Array.from(
    text.slice(1, -1).matchAll(LIST_ITEM),
    ([bare, double, single]) => (double ?? single)?.replace(/\\(.)/g, '$1') ?? bare.trim(),
  );
}
