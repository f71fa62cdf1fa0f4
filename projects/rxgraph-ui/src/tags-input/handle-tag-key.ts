import { isAtEdge } from '../shared/text-direction';
import type { RxgTagList } from './tag-list';

/** Does what a key in the text field asks for, and returns whether it was one of the control's. */
export function handleTagKey(list: RxgTagList, event: KeyboardEvent, field: HTMLInputElement): boolean {
  const [{ entry }, { key }, { selectionEnd, value: text }] = [list, event, field];
  const [at, step] = [list.highlightedIndex(), list.arrowDirection(event)];
  const option = entry.isOpen() ? entry.active.option() : undefined;
  if (step && (at >= 0 || (step < 0 && isAtEdge(field, step))))
    list.highlight(at < 0 ? list.count() - 1 : Math.max(at + step, 0));
  else if (key === 'Escape' && (entry.isOpen() || at >= 0)) {
    list.claimKey(event);
    if (entry.isOpen()) entry.showsSuggestions.set(false);
    else list.highlight(-1);
  } else if (!list.isEditable()) return false;
  else if (key === 'Enter' && option) entry.pick(option.label);
  else if (key === 'Enter' && at >= 0) list.edit(at);
  else if (key === 'Enter' && text.trim()) entry.submit(text);
  else if (key === 'Backspace' && at < 0 && !selectionEnd && !event.repeat) list.clearValue(list.count() - 1);
  else if ((key === 'Backspace' || key === 'Delete') && at >= 0) {
    list.clearValue(at);
    list.highlighted.set(Math.min(key === 'Delete' ? at : Math.max(at - 1, 0), list.count() - 1));
  } else if (entry.options().length && (entry.isOpen() || /^Arrow(Up|Down)$/.test(key))) {
    entry.showsSuggestions.set(true);
    return entry.active.move(key);
  } else return false;
  return true;
}
