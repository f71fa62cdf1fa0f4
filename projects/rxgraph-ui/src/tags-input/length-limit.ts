import type { RxgTagList } from './tag-list';

/** The text on each side of a field's selection. */
export function aroundSelection({ value, selectionStart, selectionEnd }: HTMLInputElement): [string, string] {
  return [value.slice(0, selectionStart ?? value.length), value.slice(selectionEnd ?? value.length)];
}

/**
 * Cancels a `beforeinput` event whose character would make a tag longer than `maxLength`. The `maxlength` attribute
 * would also stop the delimiter, and cut pasted tags short.
 *
 * @param split Divides the field's text into tags.
 * @param delimiter Its first characters may be typed after a tag of full length.
 */
export function limitLength(
  list: RxgTagList,
  event: InputEvent,
  split: (text: string) => string[] = (text) => [text],
  delimiter = '',
): void {
  const typed = event.data ?? '';
  // Several characters at once are a paste or a correction, which is kept and then refused whole.
  if (event.inputType !== 'insertText' || [...typed].length !== 1) return;
  const [before, after] = aroundSelection(event.target as HTMLInputElement);
  const parts = split(before + typed);
  if (parts.length > split(before).length) return;
  const tag = (parts[parts.length - 1] + split(after)[0]).trim();
  const isTooLong = tag.length > list.maxLength();
  if (!isTooLong || delimiter.startsWith(tag.slice(list.maxLength()).trim())) return;
  event.preventDefault();
  list.refuse([{ tag, reason: 'tooLong' }]);
}
