import type { BuiltInMarker } from 'rxgraph';

/** For each marker, the arrow type that is written. The first marker with a type is the one that it is read as. */
export const ARROW_TYPES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    none: 'none',
    arrow: 'normal',
    'open-arrow': 'vee',
    'hollow-arrow': 'onormal',
    diamond: 'diamond',
    'hollow-diamond': 'odiamond',
    circle: 'dot',
    'hollow-circle': 'odot',
    square: 'box',
    'hollow-square': 'obox',
    bar: 'tee',
    cross: 'tee',
    one: 'nonetee',
    many: 'crow',
    'only-one': 'teetee',
    'zero-or-one': 'teeodot',
    'one-or-many': 'crowtee',
    'zero-or-many': 'crowodot',
  } satisfies Record<BuiltInMarker, string>),
);

const MARKERS = new Map<string, string>([
  ...Array.from(ARROW_TYPES, ([marker, type]) => [type, marker] as const).reverse(),
  ...Object.entries({
    empty: 'hollow-arrow',
    invempty: 'hollow-arrow',
    oinv: 'hollow-arrow',
    open: 'open-arrow',
    halfopen: 'open-arrow',
    ovee: 'open-arrow',
    curve: 'open-arrow',
    icurve: 'bar',
    otee: 'bar',
    ocrow: 'many',
    ediamond: 'hollow-diamond',
  } satisfies Record<string, BuiltInMarker>),
]);
const PRIMITIVE = /(o?)[lr]?(box|crow|i?curve|diamond|dot|inv|none|normal|tee|vee)/g;

/** The nearest marker to an arrow type. A type joins up to four shapes, of which the first touches the node. */
export function markerOf(type = 'normal'): BuiltInMarker {
  const known = MARKERS.get(type);
  if (known) return known as BuiltInMarker;
  const shapes = Array.from(type.slice(0, 40).matchAll(PRIMITIVE), ([, open, shape]) => open + shape);
  const [first = shapes.length ? 'none' : 'normal', second = ''] = shapes.filter((shape) => shape !== 'none');
  return (MARKERS.get(first + second) ?? MARKERS.get(first) ?? 'arrow') as BuiltInMarker;
}
