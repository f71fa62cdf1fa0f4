/** Text takes the direction of its first letter, and runs from left to right if it has none. */
const STARTS_RIGHT_TO_LEFT =
  /^\P{L}*(?=\p{L})[\p{scx=Arabic}\p{scx=Hebrew}\p{scx=Syriac}\p{scx=Thaana}\p{scx=Nko}\p{scx=Adlam}]/u;

/** Whether `text` would run from left to right in `field`, against a right-to-left control. */
export function runsAgainst(field: Element, text: string): boolean {
  return !STARTS_RIGHT_TO_LEFT.test(text) && field.matches(':dir(rtl)');
}

/** Whether the caret can go no further in its field. `step` is 1 or -1, in the control's reading order. */
export function isAtEdge(field: HTMLInputElement, step: number): boolean {
  const { selectionStart, selectionEnd, value } = field;
  return step > 0 !== runsAgainst(field, value) ? selectionStart === value.length : !selectionEnd;
}
