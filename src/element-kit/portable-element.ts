import { LitElement, type CSSResult } from 'lit';
import { AutofocusController } from './autofocus-controller.js';

const sheetsByDocument = new WeakMap<Document, Map<CSSResult, CSSStyleSheet>>();

/** A constructed sheet belongs to one document. Unlike a `<style>`, it is allowed under a strict security policy. */
function sheetFor(view: Window & typeof globalThis, style: CSSResult): CSSStyleSheet {
  const sheets = sheetsByDocument.get(view.document) ?? new Map<CSSResult, CSSStyleSheet>();
  let sheet = sheets.get(style);
  if (!sheet) {
    (sheet = new view.CSSStyleSheet()).replaceSync(style.cssText);
    sheetsByDocument.set(view.document, sheets.set(style, sheet));
  }
  return sheet;
}

/**
 * Extend this instead of `LitElement`. The element's `static styles` then hold in whatever same-origin document it
 * is put into, and `autofocus` calls its `focus()`.
 *
 * A move to another document disconnects and connects it. So in `hostConnected`, take frames, observers and
 * listeners from `viewOf(host)`, and keep that window to undo them: by `hostDisconnected` it may be another.
 * Add the listeners on the element itself there too, as the same functions each time: a document that closes
 * strips all that it holds of their listeners.
 */
export class PortableElement extends LitElement {
  constructor() {
    super();
    new AutofocusController(this);
  }

  /** @internal */
  override connectedCallback(): void {
    const root = this.shadowRoot ?? this.attachShadow({ mode: 'open' });
    const view = this.ownerDocument.defaultView;
    const styles = (this.constructor as typeof LitElement).elementStyles as CSSResult[];
    // Browsers empty the list when the document changes; otherwise what a page added to it stays.
    if (view && !(root.adoptedStyleSheets[0] instanceof view.CSSStyleSheet))
      root.adoptedStyleSheets = styles.map((style) => sheetFor(view, style));
    super.connectedCallback();
  }

  /** @internal Lit's own would adopt the sheets of the script's document. */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return this.shadowRoot ?? this.attachShadow({ mode: 'open' });
  }
}
