/** The window that shows an element, which need not be the one that runs this script. */
export const windowOf = (element: Element): typeof window => element.ownerDocument.defaultView ?? window;
