export type Command = 'token' | 'field' | 'remove' | 'undo' | 'redo' | 'suggest' | 'finish';

/** What a key with modifiers asks for, by the conventions of a Mac or of Windows and Linux. */
export function commandOf(
  { key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent,
  isMac: boolean,
): Command | undefined {
  const hasPrimaryModifier = isMac ? metaKey && !ctrlKey && !altKey : ctrlKey && !altKey && !metaKey;
  const hasTokenModifier = isMac ? hasPrimaryModifier : ctrlKey && altKey;
  if (key === 'ArrowLeft' || key === 'ArrowRight') {
    return shiftKey
      ? undefined
      : hasTokenModifier
        ? 'token'
        : (isMac ? altKey : hasPrimaryModifier)
          ? 'field'
          : undefined;
  }
  if (key === 'Backspace') return hasTokenModifier ? 'remove' : undefined;
  if (!hasPrimaryModifier) return undefined;
  // On a Cyrillic or Greek layout, a letter is known by its place on the keyboard.
  const letter = (/^[^ -~]$/.test(key) ? code.replace('Key', '') : key).toLowerCase();
  if (letter === 'z') return shiftKey ? 'redo' : 'undo';
  if (letter === 'y' && !isMac) return 'redo';
  return letter === 'i' ? 'suggest' : letter === 'enter' ? 'finish' : undefined;
}
