import { decode } from './decode';
import { parseJson } from './json';

/** Reads a JSON file of your own kind as `importGraph` would: in any Unicode encoding, and with the line of a fault. */
export async function readJson(bytes: ArrayBuffer): Promise<unknown> {
  const ignore = () => undefined;
  return parseJson(decode(new Uint8Array(bytes), undefined, ignore).replace(/^\ufeff+/, ''), ignore);
}
