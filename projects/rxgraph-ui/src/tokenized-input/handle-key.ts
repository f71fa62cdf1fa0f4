import { isComposing } from '../shared/control';
import type { ActiveOption } from '../shared/options';
import { isAtEdge, runsAgainst } from '../shared/text-direction';
import { commandOf } from './key-map';
import type {
  RxgSuggestion,
  RxgToken,
  RxgTokenField,
  RxgTokenFocus,
  RxgTokenKey,
  RxgTokenKeyContext,
  RxgTokenValue,
} from './tokens';

/** The state and commands of the editor that key handling uses. */
export interface KeyTarget<T> {
  readonly active: ActiveOption<RxgSuggestion<T>>;
  caret(): RxgTokenFocus<T> | undefined;
  fields(): readonly RxgTokenField<T>[];
  shown(): readonly RxgToken<T>[];
  suggestions(): readonly RxgSuggestion<T>[];
  keyHandler(): ((context: RxgTokenKeyContext<T>) => boolean | void) | undefined;
  keyMap(): 'mac' | 'windows' | undefined;
  isEditable(): boolean;
  isOpen(): boolean;
  isLocked(idx: number, key: RxgTokenKey<T>): boolean;
  moveTo(focus: RxgTokenFocus<T>): void;
  changeToken(idx: number, fields: Partial<T>): void;
  removeToken(idx: number): void;
  undo(): void;
  redo(): void;
  ask(atOnce: boolean): void;
  pick(suggestion: RxgSuggestion<T>): void;
  closeSuggestions(): void;
  claimKey(event: KeyboardEvent): void;
}

/** Does what a key in one of the fields asks for. `step` is 1 or -1 for an arrow key, in reading order. */
export function handleKey<T extends RxgTokenValue<T>>(
  editor: KeyTarget<T>,
  event: KeyboardEvent,
  field: HTMLInputElement,
  step: number,
): void {
  const caret = editor.caret();
  if (!caret || isComposing(event)) return;
  const context: RxgTokenKeyContext<T> = {
    event,
    token: editor.shown()[caret.idx].value,
    focus: { ...caret, offset: field.selectionStart ?? 0 },
    onFocus: (focus) => editor.moveTo(focus),
    onChange: (idx, fields) => editor.changeToken(idx, fields),
  };
  if (editor.keyHandler()?.(context) === true) return;
  const special = editor
    .fields()
    .find(({ key }) => key === caret.key)
    ?.specialKeysActions?.find(({ key }) => (typeof key === 'string' ? key === event.key : key(event)));
  if (special && editor.isEditable()) special.action(context);
  else if (runBuiltInKey(editor, caret, event, field, step)) event.preventDefault();
}

function runBuiltInKey<T extends RxgTokenValue<T>>(
  editor: KeyTarget<T>,
  { idx, key }: RxgTokenFocus<T>,
  event: KeyboardEvent,
  field: HTMLInputElement,
  step: number,
): boolean {
  const keys = editor.fields().map((one) => one.key);
  const isMac = editor.keyMap() ? editor.keyMap() === 'mac' : /Mac|iPhone|iPad/.test(navigator.userAgent);
  const command = commandOf(event, isMac);
  const atStart = !field.selectionEnd;
  const suggestion = editor.active.option();
  const stepField = (by: number) => {
    const at = idx * keys.length + keys.indexOf(key) + by;
    if (at < 0) return;
    const target = { idx: Math.floor(at / keys.length), key: keys[at % keys.length] };
    // An arrow enters a field at the nearer edge on the screen, and Backspace at the end of its text.
    const isReversed = !!step && runsAgainst(field, editor.shown()[target.idx]?.value[target.key] ?? '');
    editor.moveTo({ ...target, offset: by > 0 !== isReversed ? 0 : -1 });
  };

  if (command === 'undo' || command === 'redo') editor[command]();
  else if (command === 'suggest') editor.ask(true);
  else if (command === 'remove') editor.removeToken(idx);
  else if (command === 'token') editor.moveTo({ idx: idx + step, key: keys[0], offset: 0 });
  else if (command === 'field' || (!event.shiftKey && step && isAtEdge(field, step))) stepField(step);
  else if (event.key === 'Enter' && suggestion && !command) editor.pick(suggestion);
  else if (event.key === 'Enter') {
    const isBlank =
      editor.shown()[idx].kind === 'new' && keys.every((one) => !editor.shown()[idx].value[one]);
    // With no token to finish, Enter is left to submit the form.
    if (isBlank) return (editor.closeSuggestions(), false);
    editor.moveTo({ idx: idx + 1, key: keys[0] });
  } else if (event.key === 'Escape') {
    if (editor.isOpen()) {
      editor.claimKey(event);
      editor.closeSuggestions();
    } else field.blur();
  } else if (event.key === 'Backspace' && editor.isEditable() && (atStart || editor.isLocked(idx, key))) {
    // A token whose fields are all read-only is removed whole.
    const back = editor.isLocked(idx, key) || key !== keys[0] ? idx : idx - 1;
    if (keys.every((one) => editor.isLocked(back, one))) editor.removeToken(back);
    else stepField(-1);
  } else if (editor.suggestions().length) return editor.active.move(event.key);
  else if (event.key === 'ArrowDown') editor.ask(true);
  else return false;
  return true;
}
