import { decode } from './decode';
import { parseJson } from './json';

/** Parses any JSON file as `importGraph` would: it detects the encoding, and a syntax error names its line. */
export async function readJson(bytes: ArrayBuffer): Promise<unknown> {
  const ignore = () => undefined;
  return parseJson(decode(new Uint8Array(bytes), undefined, ignore).replace(/^\ufeff+/, ''), ignore);
}
