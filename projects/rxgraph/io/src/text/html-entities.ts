import { HTML_ENTITY_NAMES } from './html-entity-names';

const REFERENCE = /&(?:#x([\da-f]{1,8})|#(\d{1,10})|([a-z][a-z\d]{1,31}));/gi;
/** HTML reads the numbers from 128 to 159 as Windows-1252 does. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

let named: Map<string, string> | undefined;

/** Decodes HTML's character references, such as `&eacute;`, `&#233;` and `&#xe9;`. An unknown name stays as it is. */
export function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(REFERENCE, (all, hex?: string, decimal?: string, name?: string) =>
    name
      ? ((named ??= namedCharacters()).get(name) ?? all)
      : characterOf(hex ? parseInt(hex, 16) : Number(decimal)),
  );
}

function characterOf(code: number): string {
  if (!code || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) return '\ufffd';
  return WINDOWS_1252[code - 128] ?? String.fromCodePoint(code);
}

function namedCharacters(): Map<string, string> {
  const characters = new Map<string, string>();
  let codes = [0];
  for (const word of HTML_ENTITY_NAMES.trim().split(/\s+/)) {
    const [names, hex] = word.split('=').reverse();
    codes = hex ? hex.split('+').map((code) => parseInt(code, 16)) : [codes[0] + 1];
    for (const name of names.split(',')) characters.set(name, String.fromCodePoint(...codes));
  }
  return characters;
}
