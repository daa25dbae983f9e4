import { html, type TemplateResult } from 'lit';
import type { Action } from '../play/actions.js';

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

/** Renders a row of buttons that the arrow keys and a gamepad can move along. The first is the main button. */
export function renderSelectableActions(
  selected: number | null,
  send: (action: Action) => void,
  buttons: ({ label: string; action: Action; part?: string } | false)[],
): TemplateResult {
  return renderActions(
    ...buttons.map(
      (button, index) =>
        button &&
        html`<button
          class="${index ? '' : 'primary'} ${index === selected ? 'marked' : ''}"
          part=${`button ${button.part ?? ''}`.trim()}
          @focus=${() => index === selected || send({ type: 'select', index })}
          @click=${() => send(button.action)}
        >
          ${button.label}
        </button>`,
    ),
  );
}
