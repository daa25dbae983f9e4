/**
 * Returns the window that shows a node. If the node was moved to an iframe or a picture-in-picture window, this is not
 * the script's own `window`. Use it for animation frames, observers, media queries and listeners.
 */
export function viewOf(node: Node): Window & typeof globalThis {
  return node.ownerDocument?.defaultView ?? window;
}

/** Lists an element's ancestors, nearest first. Like the page's layout, it goes through slots and out of shadow roots. */
export function ancestorsOf(element: Element): Element[] {
  const parent = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host;
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}
