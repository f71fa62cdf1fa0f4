import { effect, ErrorHandler, inject, Renderer2, untracked } from '@angular/core';

/** HTML attributes by name. One that is `null` or `undefined` is left as the control has it. */
export type RxgInputAttributes = Readonly<Record<string, string | number | null | undefined>>;

/** The text field's own bindings take these into account. */
const MERGED = /^(placeholder|aria-label|aria-describedby)$/;
const RESERVED =
  /^(on.*|id|value|disabled|readonly|role|data-(part|scope)|aria-(invalid|required|expanded|controls|activedescendant|autocomplete))$/i;

/** Keeps `attributes` on `element`. One that is no longer listed goes back to what it was. */
export function bindAttributes(element: HTMLElement, attributes: () => RxgInputAttributes): void {
  const [renderer, errorHandler] = [inject(Renderer2), inject(ErrorHandler)];
  effect((onCleanup) => {
    for (const [name, value] of Object.entries(attributes())) {
      if (value === null || value === undefined || MERGED.test(name)) continue;
      if (RESERVED.test(name)) {
        const error = new TypeError(
          `<rxg-tags-input> cannot take "${name}" in inputAttributes. Use the control's own inputs and outputs.`,
        );
        untracked(() => errorHandler.handleError(error));
        continue;
      }
      const former = element.getAttribute(name);
      renderer.setAttribute(element, name, String(value));
      onCleanup(() =>
        former === null
          ? renderer.removeAttribute(element, name)
          : renderer.setAttribute(element, name, former),
      );
    }
  });
}
