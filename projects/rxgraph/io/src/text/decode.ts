import { GraphError } from 'rxgraph';
import type { Warn } from '../imported-graph';

/** The text of a file, however it was saved. */
export function decode(bytes: Uint8Array, encoding: string | undefined, warn: Warn): string {
  const label = markedEncoding(bytes) ?? encoding ?? unmarkedUtf16(bytes);
  if (label) return decodeAs(label, bytes);
  const declared = declaredEncoding(bytes);
  try {
    // Text that is valid UTF-8 nearly always is UTF-8, whatever it says: an editor saved it again and left the line.
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    if (declared) return decodeAs(declared, bytes);
    // Legacy text is almost never valid UTF-8 by chance, so if most of it is, a few bytes are damaged.
    const text = new TextDecoder().decode(bytes);
    const damaged = text.split('\ufffd').length - 1;
    if ((text.match(/[\u0080-\ufffc]/g)?.length ?? 0) > 2 * damaged) {
      const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
      warn(
        `The file is UTF-8 but for ${damaged} of its bytes, the first on line ${line}. They show as \ufffd.`,
      );
      return text;
    }
    warn(
      'The file is not UTF-8, so it was read as Windows-1252. If names look wrong, give the encoding option.',
    );
    return decodeAs('windows-1252', bytes);
  }
}

function markedEncoding([a, b, c]: Uint8Array): string | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if (a === 0xff && b === 0xfe) return 'utf-16le';
  return a === 0xfe && b === 0xff ? 'utf-16be' : undefined;
}

/** XML's `encoding="…"` or DOT's `charset=…`, unless it names a form of Unicode, which the bytes have shown it not to be. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 4000));
  const label = (/^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w-]+)/.exec(head) ??
    /\bcharset\s*=\s*"?(latin-?1|l1|iso[-_]?8859-1|big-?5)\b/i.exec(head))?.[1];
  return /^utf/i.test(label ?? '') ? undefined : label?.replace(/^(latin|big)-/i, '$1');
}

/** Every format starts in ASCII, which in UTF-16 makes every other byte zero. */
function unmarkedUtf16([a, b, c, d]: Uint8Array): string | undefined {
  if (a && b === 0 && c && d === 0) return 'utf-16le';
  return a === 0 && b && c === 0 && d ? 'utf-16be' : undefined;
}

function decodeAs(label: string, bytes: Uint8Array): string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(label, { fatal: true });
  } catch (cause) {
    throw new GraphError(
      'invalid-argument',
      `"${label}" is no known encoding. Give one such as utf-8 or shift_jis.`,
      { cause },
    );
  }
  try {
    // As a stream, since some versions of Node otherwise read Windows-1252 as Latin-1 and lose € and “ ”.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (cause) {
    throw new GraphError('unreadable-file', `it is not valid ${decoder.encoding}. Save it again as UTF-8.`, {
      cause,
    });
  }
}
