import { booleanAttribute, Directive, input, output } from '@angular/core';
import { RxgControl } from './control';
import { orDefault } from './or-default';
import type { RxgPlacement, RxgPositioning } from './positioning';

/** Ids for the parts that every control with a value has. The root's is its own `id` attribute. */
export interface RxgFieldIds {
  /** The label above it. */
  readonly label?: string;
  /** The box with the border. */
  readonly control?: string;
  /** The element that takes the focus. It overrides `inputId`. */
  readonly input?: string;
  /** The button that empties it, if it has one. */
  readonly clearTrigger?: string;
  /** The popup. */
  readonly content?: string;
  /** The line below it. */
  readonly message?: string;
  /** Each of the inputs that a native form reads, by its index in `formValues()`. */
  readonly hiddenInput?: (index: number) => string;
}

/** The inputs and outputs that all controls with a value have. */
@Directive()
export abstract class RxgFieldOptions<Ids extends RxgFieldIds> extends RxgControl {
  /** Shown above the control. */
  readonly label = input<string>();
  /** Its name for screen readers, for when it shows no `label`. Set it as `aria-label`. */
  readonly ariaLabel = input<string | undefined>(undefined, { alias: 'aria-label' });
  /** Shown below the control, unless an error takes its place. */
  readonly hint = input<string>();
  /** Shown in place of `hint` while the control is invalid. It overrides the message of `fault()`. */
  readonly error = input<string>();
  /** The `id` of the element that takes the focus, for a `<label for>` of your own. By default it is generated. */
  readonly inputId = input(`${this.uid}-input`, { transform: orDefault(`${this.uid}-input`) });
  /** The `id` of each of its parts, for `aria-` attributes or tests of your own. */
  readonly ids = input<Ids | null>();
  /** The name under which a native form submits `formValues()`. With none, nothing is submitted. */
  readonly name = input<string>();
  /** The id of the native form that it belongs to, if it is not inside it. */
  readonly form = input<string>();
  /** Stops the user from focusing or changing it, and leaves it out of a native form's data. */
  readonly disabled = input(false, { transform: booleanAttribute });
  /** Stops the user from changing it. It can still be focused, and a native form still submits it. */
  readonly readOnly = input(false, { transform: booleanAttribute });
  /** Shows it as invalid, with `error` as its message. It does not make a form invalid. */
  readonly invalid = input(false, { transform: booleanAttribute });
  /** Marks it as required for screen readers, and keeps a native form from submitting while it is empty. */
  readonly required = input(false, { transform: booleanAttribute });
  /** The side on which its popup opens, if there is room; `bottom` by default. */
  readonly placement = input('bottom', { transform: orDefault<RxgPlacement>('bottom') });
  /** How its popup is aligned, spaced and kept in the window. */
  readonly positioning = input({}, { transform: orDefault<RxgPositioning>({}) });

  /** Emits when the focus enters the control, but not when it moves between the control's parts. */
  readonly focused = output();
  /** Emits when the focus has left the whole control, after what was being typed has been dealt with. */
  readonly blurred = output();
}
