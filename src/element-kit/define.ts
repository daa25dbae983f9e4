/** Registers a tag, unless there is no DOM or another copy of the package has already registered it. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (globalThis.customElements && !customElements.get(tag)) customElements.define(tag, element);
}
