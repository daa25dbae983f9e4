import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { DIFFICULTIES } from '../../breakout/options.js';
import type { Labels } from '../labels.js';
import { SIZES, type Preferences } from '../preferences.js';
import type { Session } from '../session.js';

export function menu(session: Session, labels: Labels): TemplateResult {
  const { game, isInProgress } = session.match;
  const { preferences } = session;

  const choices = <Name extends keyof Preferences>(
    name: Name,
    values: readonly Preferences[Name][],
  ): TemplateResult => html`
    <div class="choices" role="radiogroup" aria-labelledby=${name}>
      <span id=${name}>${labels[name]}</span>
      ${values.map(
        (value: Preferences[keyof Preferences]) => html`
          <label part="choice">
            <input
              type="radio"
              name=${name}
              .checked=${live(preferences[name] === value)}
              @change=${() => session.choose({ [name]: value })}
            />
            <span>${labels[value === true ? 'on' : value || 'off']}</span>
          </label>
        `,
      )}
    </div>
  `;

  const end = (startsAnother: boolean): void => {
    session.takeOver();
    session.isMenuOpen = false;
    session.reset();
    if (startsAnother) session.start();
  };

  return html`
    <div class="panel menu" part="menu" role="group" aria-label=${labels.menu}>
      ${game.world.settings.ownLevels.length ? nothing : choices('size', SIZES)}
      ${choices('difficulty', DIFFICULTIES)} ${choices('sound', [false, true])}
      ${session.hasRulesWaiting ? html`<p>${labels.nextGame}</p>` : nothing}
      <div class="actions">
        <button class="primary" part="button" @click=${() => session.toggleMenu()}>
          ${isInProgress ? labels.resume : labels.close}
        </button>
        <button part="button" @click=${() => end(true)}>${labels.newGame}</button>
        ${isInProgress ? html`<button part="button" @click=${() => end(false)}>${labels.stop}</button>` : nothing}
      </div>
    </div>
  `;
}
