import { booleanAttribute, Directive, input, model, numberAttribute, output } from '@angular/core';
import { outputFromObservable, outputToObservable } from '@angular/core/rxjs-interop';
import { merge } from 'rxjs';
import { RxgField } from '../shared/field';
import type { RxgFieldIds } from '../shared/field-options';
import { orDefault } from '../shared/or-default';
import type { RxgInputAttributes } from './input-attributes';
import { focusMovesOutside, pressesOutside } from './outside-events';
import type { RxgTagProps, RxgTagRefusal, RxgTagValidator } from './tag-rules';

/** Ids for the parts of a tags input. */
export interface RxgTagsInputIds extends RxgFieldIds {
  /** Each tag. */
  readonly item?: (tag: string, index: number) => string;
  /** The text field in which a tag is edited. */
  readonly itemInput?: (tag: string, index: number) => string;
  /** The remove button of each tag. */
  readonly itemDeleteTrigger?: (tag: string, index: number) => string;
}

/** The inputs and outputs of `<rxg-tags-input>`. */
@Directive()
export abstract class RxgTagsOptions extends RxgField<readonly string[], RxgTagsInputIds> {
  private readonly presses$ = pressesOutside(
    this.host,
    outputToObservable(this.focused),
    outputToObservable(this.blurred),
  );
  private readonly focusMoves$ = focusMovesOutside(this.host);

  /** The tags, in order; two-way. Tags set here skip the checks that typed ones go through. */
  readonly value = model<readonly string[]>([]);
  /** The text that is typed and not yet a tag; two-way. */
  readonly inputValue = model('');
  /** Shown while the text field is empty, whether or not there are tags. */
  readonly placeholder = input('', { transform: orDefault('') });
  /** Ends a tag as it is typed, and splits pasted text; a comma by default. `null` leaves only `tagSubmitKey`. */
  readonly delimiter = input<string | RegExp | null>(',');
  /** With `space`, any white space also ends a tag. Enter, the default, does so either way. */
  readonly tagSubmitKey = input<'enter' | 'space'>('enter');
  /** Whether pasted text becomes tags at once. By default it stays in the text field, unless it has several lines. */
  readonly addOnPaste = input(false, { transform: booleanAttribute });
  /** What becomes of typed text when the focus leaves. By default it stays. */
  readonly blurBehavior = input<'add' | 'clear'>();
  /** Whether a tag can be edited in place, by a double click or Enter; on by default. */
  readonly editable = input(true, { transform: booleanAttribute });
  /** The most tags that it takes; no limit by default. More are refused, unless `allowOverflow` is set. */
  readonly max = input(Infinity, { transform: numberAttribute });
  /** Takes tags beyond `max`, and is then invalid. */
  readonly allowOverflow = input(false, { transform: booleanAttribute });
  /** Whether a tag may equal another, compared with case. By default it is refused. */
  readonly allowDuplicates = input(false, { transform: booleanAttribute });
  /**
   * The longest tag, in UTF-16 code units; no limit by default. Typing stops there. A longer tag that is pasted is
   * refused, not cut.
   */
  readonly maxLength = input(Infinity, { transform: numberAttribute });
  /** Asked about each new or edited tag that passes the other checks. Returning `false` refuses it. */
  readonly validateTag = input<RxgTagValidator>();
  /**
   * Tags to suggest. Those that contain the typed text are listed, ignoring case and accents. Others may be typed
   * too.
   */
  readonly autocompleteItems = input<readonly string[]>();
  /** The colour, class and disabled state of every tag, or a function that gives them for each. */
  readonly tagProps = input<RxgTagProps | ((tag: string, index: number) => RxgTagProps | undefined)>();
  /** Focuses the text field once, when the control is first rendered. */
  readonly autoFocus = input(false, { transform: booleanAttribute });
  /** Attributes for the text field, such as `{ inputmode: 'email', spellcheck: 'false' }`. */
  readonly inputAttributes = input({}, { transform: orDefault<RxgInputAttributes>({}) });
  /** Emits the tags that the user or `addValue` has just added. Setting `value` does not trigger it. */
  readonly tagsAdded = output<readonly string[]>();
  /** Emits for each tag that the user or `clearValue` removes, with the index that it had. */
  readonly tagRemoved = output<{ readonly tag: string; readonly index: number }>();
  /** Emits for each tag that is refused. Typed text that is refused stays in the field. */
  readonly valueInvalid = output<RxgTagRefusal>();
  /** The index of the highlighted tag, which Enter edits and Delete removes, or -1; two-way. */
  readonly highlighted = model(-1);
  /** Emits a press outside the control while it has the focus, before the focus leaves. */
  readonly pointerDownOutside = outputFromObservable(this.presses$);
  /** Emits the `focusout` event when the focus moves to another element, which is its `relatedTarget`. */
  readonly focusOutside = outputFromObservable(this.focusMoves$);
  /** Emits whatever `pointerDownOutside` and `focusOutside` do. */
  readonly interactOutside = outputFromObservable(merge(this.presses$, this.focusMoves$));

  /** @internal */
  readonly scope = 'tags-input';

  /** The tags, which a native form submits as one entry each. */
  formValues(): readonly string[] {
    return this.current();
  }

  /** @internal */
  protected emptyValue(): readonly string[] {
    return [];
  }

  /** @internal */
  protected faultOfType(value: unknown): string | false {
    return !Array.isArray(value) && 'Give it an array of strings.';
  }
}
