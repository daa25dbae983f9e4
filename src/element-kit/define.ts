/** Registers a tag, unless there is no DOM or a second copy of the package came first. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (globalThis.customElements && !customElements.get(tag)) customElements.define(tag, element);
}
