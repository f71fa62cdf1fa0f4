import { lookUp } from 'rxgraph/toolkit';
import type { Marker } from '../model/looks';
import type { Settings } from '../model/settings';
import type { BuiltInMarker, ConnectionStyle } from '../model/styles';

function builtInMarkers(): Record<Exclude<BuiltInMarker, 'none'>, Marker> {
  const circle = (left: number) => `M${left} 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0`;
  const [diamond, square] = ['M-1 0-7.5-4.5-14 0-7.5 4.5z', 'M-1-4H-9V4H-1z'];
  const [foot, bar] = ['M0-6-10 0 0 6', (x: number) => `M${x}-6V6`];
  // Each brings its own stem, which keeps it straight at the end of a curve.
  const stemmed = (path: string, inset: number): Marker => ({ path: `M0 0H${-inset}${path}`, inset });
  const optional = (path: string): Marker => ({ path: `M0 0H-10${path}${circle(-18)}`, inset: 18 });
  return {
    arrow: { path: 'M0 0-9-4.05V4.05z', filled: true },
    'open-arrow': { path: 'M-9-5-1 0-9 5', inset: 1 },
    'hollow-arrow': { path: 'M-1 0-12-6V6z', inset: 12 },
    diamond: { path: diamond, filled: true, inset: 7 },
    'hollow-diamond': { path: diamond, inset: 14 },
    circle: { path: circle(-8.5), filled: true, inset: 4 },
    'hollow-circle': { path: circle(-9), inset: 9 },
    square: { path: square, filled: true, inset: 4 },
    'hollow-square': { path: square, inset: 9 },
    bar: { path: bar(-2), inset: 2 },
    cross: { path: 'M-2-4-10 4M-2 4-10-4', inset: 6 },
    one: stemmed(bar(-9), 9),
    many: stemmed(foot, 10),
    'only-one': stemmed(bar(-7) + bar(-12), 12),
    'zero-or-one': optional(bar(-6)),
    'one-or-many': stemmed(foot + bar(-12), 12),
    'zero-or-many': optional(foot),
  };
}

const BUILT_IN_MARKERS: Readonly<Record<string, Marker>> = /* @__PURE__ */ builtInMarkers();

export function markerNamed(
  name: string | undefined,
  { markers = {} }: Pick<Settings, 'markers'>,
): Marker | undefined {
  return lookUp(markers, name) ?? lookUp(BUILT_IN_MARKERS, name);
}

/** The marker at one end of a connection. With none named, or one that is unknown, `style.arrow` decides. */
export function markerAt(
  end: 'source' | 'target',
  style: ConnectionStyle,
  settings: Pick<Settings, 'markers'>,
): Marker | undefined {
  const name = end === 'source' ? style.sourceMarker : style.targetMarker;
  const { arrow = 'target' } = style;
  if (name === 'none') return undefined;
  return (
    markerNamed(name, settings) ??
    (arrow === end || arrow === 'both' ? markerNamed('arrow', settings) : undefined)
  );
}
