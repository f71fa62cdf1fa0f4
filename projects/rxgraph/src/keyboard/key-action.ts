import type { KeyInput } from '../input/inputs';
import { DEFAULT_KEYS, type KeyAction, type KeyBindings } from '../model/keys';

/** What Dvorak, Colemak and AZERTY have on keys that are letters in QWERTY. */
const LATIN_LAYOUT_SIGNS = /^['",<.>;:?]$/;

/** The action that a key is bound to. The app's own bindings win over the default ones. */
export function actionOf(input: KeyInput, own: Partial<KeyBindings>): KeyAction | undefined {
  const bindings = [
    ...Object.entries(own),
    ...Object.entries(DEFAULT_KEYS).filter(([action]) => !Object.hasOwn(own, action)),
  ];
  for (const name of namesOf(input)) {
    const found = bindings.find(([, keys]) => keys.some((binding) => matchesAs(name, binding, input)));
    if (found) return found[0] as KeyAction;
  }
  return undefined;
}

/** Whether a key is the one that a binding such as `Mod+Shift+Z` names. */
export function matches(binding: string, input: KeyInput): boolean {
  return namesOf(input).some((name) => matchesAs(name, binding, input));
}

/** What the key types, and then, on a layout that is not Latin or under Alt on a Mac, the letter or digit in its place. */
function namesOf({ key, code, keyCode }: KeyInput): string[] {
  const typed = key === ' ' ? 'space' : key.toLowerCase();
  const [, letter, digit] = /^(?:Key(.)|Digit(.))$/.exec(code) ?? [];
  const isAscii = /^[ -~]$/.test(key);
  if (digit && !isAscii) return [typed, digit];
  // A key that the system has remapped to Backspace or the like is just that.
  if (!letter || /^(?!dead|process|unidentified)[a-z]/.test(typed)) return [typed];
  const guess = keyCode ? String.fromCharCode(keyCode).toLowerCase() : '';
  if (/^[a-z]$/.test(guess)) return [typed, guess];
  const isLatinLayout = isAscii && (!!keyCode || LATIN_LAYOUT_SIGNS.test(key));
  return isLatinLayout ? [typed] : [typed, letter.toLowerCase()];
}

function matchesAs(
  pressed: string,
  binding: string,
  { shiftKey, ctrlKey, metaKey, altKey }: KeyInput,
): boolean {
  const parts = binding.toLowerCase().split(/\+(?=.)/);
  const name = parts.pop();
  const wants = (modifier: string) => parts.includes(modifier);
  // Which signs need Shift differs from layout to layout.
  const isSign = /^\P{L}$/u.test(pressed);
  const command = wants('mod') ? ctrlKey || metaKey : wants('ctrl') === ctrlKey && wants('meta') === metaKey;
  return (
    name === pressed &&
    command &&
    wants('alt') === altKey &&
    (wants('shift') ? shiftKey : isSign || !shiftKey)
  );
}
