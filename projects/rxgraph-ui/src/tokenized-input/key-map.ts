export type Command = 'token' | 'field' | 'remove' | 'undo' | 'redo' | 'suggest' | 'finish';

/** What a key with modifiers asks for, by the conventions of a Mac or of Windows and Linux. */
export function commandOf(
  { key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent,
  isMac: boolean,
): Command | undefined {
  const main = isMac ? metaKey && !ctrlKey && !altKey : ctrlKey && !altKey && !metaKey;
  const whole = isMac ? main : ctrlKey && altKey;
  if (key === 'ArrowLeft' || key === 'ArrowRight') {
    return shiftKey ? undefined : whole ? 'token' : (isMac ? altKey : main) ? 'field' : undefined;
  }
  if (key === 'Backspace') return whole ? 'remove' : undefined;
  if (!main) return undefined;
  // On a Cyrillic or Greek layout, a letter is known by its place on the keyboard.
  const letter = (/^[^ -~]$/.test(key) ? code.replace('Key', '') : key).toLowerCase();
  if (letter === 'z') return shiftKey ? 'redo' : 'undo';
  if (letter === 'y' && !isMac) return 'redo';
  return letter === 'i' ? 'suggest' : letter === 'enter' ? 'finish' : undefined;
}
