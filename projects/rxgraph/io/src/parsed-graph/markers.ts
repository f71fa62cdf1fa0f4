import type { BuiltInMarker, ConnectionStyle } from 'rxgraph';

/** The markers of both ends. Plain arrowheads are said with `arrow` alone. */
export function endsWith(
  source: BuiltInMarker,
  target: BuiltInMarker,
): Pick<ConnectionStyle, 'arrow' | 'sourceMarker' | 'targetMarker'> {
  const special = (marker: BuiltInMarker) => (marker === 'none' || marker === 'arrow' ? undefined : marker);
  const [atSource, atTarget] = [source !== 'none', target !== 'none'];
  return {
    arrow: atSource ? (atTarget ? 'both' : 'source') : atTarget ? undefined : 'none',
    sourceMarker: special(source),
    targetMarker: special(target),
  };
}
