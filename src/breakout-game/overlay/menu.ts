import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { DIFFICULTIES } from '../../breakout/options/options.js';
import type { Labels } from '../locales/labels.js';
import { OFFERED_MODES, openChoices, SIZES, type VisitorPreferences } from '../config/visitor-preferences.js';
import type { GameSeries } from '../play/game-series.js';

type Choice = Exclude<VisitorPreferences[keyof VisitorPreferences], 'classic'>;

export function menu(series: GameSeries, labels: Labels): TemplateResult {
  const { isInProgress } = series.current;
  const { preferences, terms } = series;
  const isOpen = openChoices(terms.config, preferences.mode);

  const choices = (name: keyof VisitorPreferences, values: readonly Choice[]): TemplateResult => html`
    <div class="choices" role="radiogroup" aria-labelledby=${name}>
      <span id=${name}>${labels[name]}</span>
      ${values.map(
        (value) => html`
          <label part="choice">
            <input
              type="radio"
              name=${name}
              .checked=${live(preferences[name] === value)}
              @change=${() => series.choose({ [name]: value })}
            />
            <span>${labels[value === true ? 'on' : value || 'off']}</span>
          </label>
        `,
      )}
    </div>
  `;

  const end = (startsAnother: boolean): void => {
    series.resetForVisitor();
    if (startsAnother) series.start();
  };

  return html`
    <div class="panel menu" part="menu" role="group" aria-label=${labels.menu}>
      ${isOpen.mode ? choices('mode', OFFERED_MODES) : nothing}
      ${isOpen.size ? choices('size', SIZES) : nothing}
      ${isOpen.difficulty ? choices('difficulty', DIFFICULTIES) : nothing} ${choices('sound', [false, true])}
      ${series.hasRulesWaiting ? html`<p>${labels.nextGame}</p>` : nothing}
      <div class="actions">
        <button class="primary" part="button" @click=${() => series.toggleMenu()}>
          ${isInProgress ? labels.resume : labels.close}
        </button>
        <button part="button" @click=${() => end(true)}>${labels.newGame}</button>
        ${isInProgress ? html`<button part="button" @click=${() => end(false)}>${labels.stop}</button>` : nothing}
      </div>
    </div>
  `;
}
