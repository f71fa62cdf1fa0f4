import { CappedMap } from 'rxgraph/toolkit';
import { omitUndefined, unlessEmpty } from '../text/fields';

/** Drops a style's unset fields, and gives `undefined` if none is left. */
export type ShareStyle = <Style extends object>(style: Style) => Style | undefined;

/** Makes equal styles one object, since a large file has few different ones. */
export function sharedStyles(): ShareStyle {
  const known = new CappedMap<string, object | undefined>(1024);
  return <Style extends object>(style: Style) =>
    known.ensure(JSON.stringify(style), () => unlessEmpty(omitUndefined(style))) as Style | undefined;
}
