import { type KeyInput, keyNamesOf, matchesKeyName } from 'rxgraph/toolkit';
import { DEFAULT_KEYS, type KeyAction, type KeyBindings } from '../model/keys';

/** The action that a key is bound to. The app's own bindings win over the default ones. */
export function actionOf(input: KeyInput, own: Partial<KeyBindings>): KeyAction | undefined {
  const bindings = [
    ...Object.entries(own),
    ...Object.entries(DEFAULT_KEYS).filter(([action]) => !Object.hasOwn(own, action)),
  ];
  for (const name of keyNamesOf(input)) {
    const found = bindings.find(([, keys]) => keys.some((binding) => matchesKeyName(name, binding, input)));
    if (found) return found[0] as KeyAction;
  }
  return undefined;
}
