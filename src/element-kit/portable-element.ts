import { LitElement, type CSSResult } from 'lit';
import { AutofocusController } from './autofocus-controller.js';
import { outsideZone } from './zones.js';

const sheetsByDocument = new WeakMap<Document, Map<CSSResult, CSSStyleSheet>>();

/**
 * A constructed style sheet works in only one document, so each document gets its own copy. A `<style>` element would
 * need no copies, but a strict content security policy forbids it.
 */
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
 * The base class of both elements. Unlike a plain `LitElement`, it keeps its `static styles` when it is moved to
 * another same-origin document, and `autofocus` calls its `focus()`.
 *
 * A move to another document disconnects the element and connects it again. So a controller should:
 * - take animation frames, observers and listeners from `viewOf(host)` in `hostConnected`;
 * - remember that window for cleaning up, because `viewOf(host)` may be another one by `hostDisconnected`;
 * - add its listeners on the element in `hostConnected` too, using the same functions each time, because a document
 *   that closes removes the listeners from all of its nodes.
 */
export class PortableElement extends LitElement {
  constructor() {
    super();
    // The loader script keeps its placeholder's styles here until the tag is defined.
    if (this.shadowRoot) this.shadowRoot.adoptedStyleSheets = [];
    new AutofocusController(this);
  }

  /** @internal */
  override connectedCallback(): void {
    const root = this.shadowRoot ?? this.attachShadow({ mode: 'open' });
    const view = this.ownerDocument.defaultView;
    const styles = (this.constructor as typeof LitElement).elementStyles as CSSResult[];
    // Browsers empty this list on a move to another document. At other times, keep any sheet that the page added.
    if (view && !(root.adoptedStyleSheets[0] instanceof view.CSSStyleSheet))
      root.adoptedStyleSheets = styles.map((style) => sheetFor(view, style));
    outsideZone(() => super.connectedCallback());
  }

  /** @internal Lit's version would adopt style sheets that belong to the script's document. */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return this.shadowRoot ?? this.attachShadow({ mode: 'open' });
  }
}
