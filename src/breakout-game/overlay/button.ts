import { html, type TemplateResult } from 'lit';

export const renderButton = (label: string, onClick: () => void, isPrimary = false): TemplateResult =>
  html`<button
    class=${isPrimary ? 'primary' : ''}
    part="button"
    @click=${onClick}
    .textContent=${label}
  ></button>`;

/** Renders a row of buttons. A button that does not apply is given as `false`. */
export const renderActions = (...buttons: (TemplateResult | false)[]): TemplateResult =>
  html`<div class="actions">${buttons.filter(Boolean)}</div>`;
