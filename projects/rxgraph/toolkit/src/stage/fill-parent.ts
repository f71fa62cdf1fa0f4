import { Subscription } from 'rxjs';
import { resizesOf } from './viewport';

/**
 * Makes an element with `height: 100%` fill a parent whose height is indefinite in CSS, as is one from `min-height`
 * or from `flex` in a column with a `min-height`. There the element would be 0 high, so it is positioned instead.
 */
export function fillParent(element: HTMLElement): Subscription {
  const parent = element.parentElement;
  if (!parent) return Subscription.EMPTY;
  const { style } = element;
  const subscription = new Subscription();
  let fills = false;

  const takesRoom = (child: Element) =>
    child.clientHeight > 0 && !/absolute|fixed/.test(getComputedStyle(child).position);
  const tryToFill = (parentStyle: CSSStyleDeclaration) => {
    const [own, parents] = [style.position, parent.style.position];
    const restore = () => ([style.position, parent.style.position] = [own, parents]);
    if (parentStyle.position === 'static') parent.style.position = 'relative';
    style.position = 'absolute';
    // If it is still 0 high, the app has made it so.
    fills = element.clientHeight > 0;
    if (fills) subscription.add(restore);
    else restore();
  };
  const check = () => {
    if (!fills && element.clientHeight) return;
    const parentStyle = getComputedStyle(parent);
    const { paddingTop, paddingRight, paddingBottom, paddingLeft } = parentStyle;
    const hasRoom = parent.clientHeight - parseFloat(paddingTop) - parseFloat(paddingBottom) >= 1;
    if (!fills && hasRoom && ![...parent.children].some(takesRoom)) tryToFill(parentStyle);
    const inset = `${paddingTop} ${paddingRight} ${paddingBottom} ${paddingLeft}`;
    if (fills) Object.assign(style, { width: 'auto', height: 'auto', inset });
  };
  check();
  subscription.add(resizesOf(parent).subscribe(check));
  return subscription;
}
