/**
 * The window that shows a node: an iframe's or a picture-in-picture one, if the node was moved there. Frames,
 * observers, media queries and listeners must come from it, not from the script's own `window`.
 */
export function viewOf(node: Node): Window & typeof globalThis {
  return node.ownerDocument?.defaultView ?? window;
}

/** Nearest first, as the page is laid out: through slots, and out of shadow roots. */
export function ancestorsOf(element: Element): Element[] {
  const parent = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host;
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}
