/** The element that has the focus, inside any open shadow roots. */
export function focusedElement(near: Element): Element | undefined {
  let focused =
    (near.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? near.ownerDocument.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused ?? undefined;
}

/** The elements from `node` up to `ancestor`, which is left out, as they are rendered; `undefined` if it is elsewhere. */
export function pathUpTo(ancestor: Element, node: Node | null | undefined): Element[] | undefined {
  const path: Element[] = [];
  for (let at = node; at; at = (at as Element).assignedSlot ?? at.parentNode ?? (at as ShadowRoot).host) {
    if (at === ancestor) return path;
    if (at.nodeType === at.ELEMENT_NODE) path.push(at as Element);
  }
  return undefined;
}

/** The elements that an event passed through inside `root`, innermost first, shadow trees included. */
export function pathInside(root: HTMLElement, event: Event): Element[] {
  const path = event.composedPath();
  return path.slice(0, Math.max(path.indexOf(root), 0)).filter((node): node is Element => 'matches' in node);
}

/** Every element inside `parent`, those in open shadow roots included. */
export function descendantsOf(parent: ParentNode): Element[] {
  return [...parent.querySelectorAll('*')].flatMap((element) =>
    element.shadowRoot ? [element, ...descendantsOf(element.shadowRoot)] : element,
  );
}
