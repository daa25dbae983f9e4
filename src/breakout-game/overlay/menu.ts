import { html, nothing, type TemplateResult } from 'lit';
import { DIFFICULTIES } from '../../breakout/options/options.js';
import { OFFERED_MODES, SIZES, type VisitorPreferences } from '../config/visitor-preferences.js';
import type { ScreenOf } from '../play/screen.js';
import { renderActions, renderButton } from './button.js';
import type { OverlayData } from './overlay-data.js';

type Choice = Exclude<VisitorPreferences[keyof VisitorPreferences], 'classic'>;

export function renderMenu(
  { preferences, canChoose, isGameInProgress, hasPendingRules }: ScreenOf<'menu'>,
  { labels, send }: OverlayData,
): TemplateResult {
  const renderChoices = (name: keyof VisitorPreferences, values: readonly Choice[]): TemplateResult => html`
    <div class="choices" role="radiogroup" aria-labelledby=${name}>
      <span id=${name} .textContent=${labels[name]}></span>
      ${values.map(
        (value) => html`
          <label part="choice">
            <input
              type="radio"
              name=${name}
              .checked=${preferences[name] === value}
              @change=${() => send({ type: 'set-preferences', choice: { [name]: value } })}
            />
            <span .textContent=${labels[value === true ? 'on' : value || 'off']}></span>
          </label>
        `,
      )}
    </div>
  `;

  return html`
    <div class="panel menu" part="menu" role="group" aria-label=${labels.menu}>
      ${canChoose.mode ? renderChoices('mode', OFFERED_MODES) : nothing}
      ${canChoose.size ? renderChoices('size', SIZES) : nothing}
      ${canChoose.difficulty ? renderChoices('difficulty', DIFFICULTIES) : nothing}
      ${renderChoices('sound', [false, true])}
      ${hasPendingRules ? html`<p .textContent=${labels.nextGame}></p>` : nothing}
      ${renderActions(
        renderButton(
          isGameInProgress ? labels.resume : labels.close,
          () => send({ type: 'toggle-menu' }),
          true,
        ),
        renderButton(labels.newGame, () => send({ type: 'new-game' }, { type: 'start' })),
        isGameInProgress && renderButton(labels.stop, () => send({ type: 'new-game' })),
      )}
    </div>
  `;
}
