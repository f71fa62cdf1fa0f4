import type { KeyInput } from './inputs';

/** What Dvorak, Colemak and AZERTY have on keys that are letters in QWERTY. */
const LATIN_LAYOUT_PUNCTUATION = /^['",<.>;:?]$/;

/** One character, or a name as `KeyboardEvent.key` gives it. */
const KEY =
  /^(.|space|enter|tab|escape|backspace|delete|insert|home|end|page(up|down)|arrow(left|right|up|down)|contextmenu|clear|help|pause|f\d\d?|(audio|browser|media)[a-z]+)$/iu;

/** Whether a key is the one that a binding such as `Mod+Shift+Z` names. */
export function matchesKey(binding: string, input: KeyInput): boolean {
  return keyNamesOf(input).some((name) => matchesKeyName(name, binding, input));
}

/** Whether `binding` is a key's name after any modifiers. */
export function isKeyBinding(binding: unknown): boolean {
  return typeof binding === 'string' && KEY.test(binding.replace(/^((mod|ctrl|meta|alt|shift)\+)*/i, ''));
}

/** What the key types, and then, on a layout that is not Latin or under Alt on a Mac, the letter or digit in its place. */
export function keyNamesOf({ key, code, keyCode }: KeyInput): string[] {
  const typed = key === ' ' ? 'space' : key.toLowerCase();
  const [, letter, digit] = /^(?:Key(.)|Digit(.))$/.exec(code) ?? [];
  const isAscii = /^[ -~]$/.test(key);
  if (digit && !isAscii) return [typed, digit];
  // A key that the system has remapped to Backspace or the like is just that.
  if (!letter || /^(?!dead|process|unidentified)[a-z]/.test(typed)) return [typed];
  const guess = keyCode ? String.fromCharCode(keyCode).toLowerCase() : '';
  if (/^[a-z]$/.test(guess)) return [typed, guess];
  const isLatinLayout = isAscii && (!!keyCode || LATIN_LAYOUT_PUNCTUATION.test(key));
  return isLatinLayout ? [typed] : [typed, letter.toLowerCase()];
}

/** Whether a binding names the key that is called `pressed`, with the modifiers that are held. */
export function matchesKeyName(
  pressed: string,
  binding: string,
  { code, shiftKey, ctrlKey, metaKey, altKey }: KeyInput,
): boolean {
  const parts = binding.toLowerCase().split(/\+(?=.)/);
  const name = parts.pop();
  const wants = (modifier: string) => parts.includes(modifier);
  // Which symbols need Shift differs from layout to layout.
  const isSymbol = /^\P{L}$/u.test(pressed);
  const command = wants('mod') ? ctrlKey || metaKey : wants('ctrl') === ctrlKey && wants('meta') === metaKey;
  // Shift+1 types a symbol, but nobody calls it by that.
  const isShiftedDigit = wants('shift') && code === `Digit${name}`;
  return (
    (name === pressed || isShiftedDigit) &&
    command &&
    wants('alt') === altKey &&
    (wants('shift') ? shiftKey : isSymbol || !shiftKey)
  );
}
