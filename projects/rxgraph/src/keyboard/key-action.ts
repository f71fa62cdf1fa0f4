import type { KeyInput } from '../input/inputs';
import { DEFAULT_KEYS, type KeyAction, type KeyBindings } from '../model/keys';

/** The action that a key is bound to. The app's own bindings win over the default ones. */
export function actionOf(input: KeyInput, own: Partial<KeyBindings>): KeyAction | undefined {
  const bindings = [
    ...Object.entries(own),
    ...Object.entries(DEFAULT_KEYS).filter(([action]) => !Object.hasOwn(own, action)),
  ];
  return bindings.find(([, keys]) => keys.some((binding) => matches(binding, input)))?.[0] as
    KeyAction | undefined;
}

export function matches(
  binding: string,
  { key, code, shiftKey, ctrlKey, metaKey, altKey }: KeyInput,
): boolean {
  const parts = binding.toLowerCase().split(/\+(?=.)/);
  const name = parts.pop();
  const wants = (modifier: string) => parts.includes(modifier);
  // On a Cyrillic or Greek layout, and under Alt on a Mac, a letter is known by its place on the keyboard.
  const letter = /^[^ -~]$/.test(key) ? /^Key(.)$/.exec(code)?.[1] : undefined;
  const pressed = (letter ?? (key === ' ' ? 'space' : key)).toLowerCase();
  // Which signs need Shift differs from layout to layout.
  const isSign = /^[^a-z]$/.test(pressed);
  const command = wants('mod') ? ctrlKey || metaKey : wants('ctrl') === ctrlKey && wants('meta') === metaKey;
  return (
    name === pressed &&
    command &&
    wants('alt') === altKey &&
    (wants('shift') ? shiftKey : isSign || !shiftKey)
  );
}
