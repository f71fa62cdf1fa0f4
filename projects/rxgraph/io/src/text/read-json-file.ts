import { checkLimit } from '../limits';
import { decode } from './decode';
import { parseJson } from './json';
import { looksLikeYaml, parseYaml } from './yaml';

/**
 * Parses any JSON or YAML file as `importGraph` would: it detects the encoding, allows comments and trailing commas,
 * and a syntax error names its line.
 */
export async function readJson(bytes: ArrayBuffer): Promise<unknown> {
  const ignore = () => undefined;
  checkLimit('bytes', bytes.byteLength);
  const text = decode(new Uint8Array(bytes), undefined, ignore).replace(/^\ufeff+/, '');
  return looksLikeYaml(text) ? parseYaml(text) : parseJson(text, ignore, false);
}
