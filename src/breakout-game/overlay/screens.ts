import { html, nothing, type TemplateResult } from 'lit';
import type { Mode } from '../../breakout/options/options.js';
import { OFFERED_MODES } from '../config/visitor-preferences.js';
import { fillIn, type Labels } from '../locales/labels.js';
import type { Action } from '../play/actions.js';
import type { ClearedLevel, Screen } from '../play/screen.js';
import { renderActions, renderButton, renderSelectableActions } from './button.js';
import { renderMenu } from './menu.js';
import { renderOffers, renderTakenUpgrades } from './offers.js';
import type { OverlayData } from './overlay-data.js';
import { renderResults, renderTrophy } from './results.js';

export interface ScreenView {
  /** The headline and the lines under it, which a screen reader also speaks. */
  lines?: string[];
  content?: TemplateResult;
}

/** The styles show only the hint that fits the device and the focus. */
const renderLaunchHints = (labels: Labels): TemplateResult => html`
  <p class="hint unfocused" .textContent=${labels.clickToPlay}></p>
  <p class="hint focused" .textContent=${labels.launch}></p>
  <p class="hint touch" .textContent=${labels.tapToPlay}></p>
`;

/** Each button also starts the game, as a click beside it would. */
function renderModeButtons(selected: Mode, { labels, send }: OverlayData): TemplateResult {
  const play = (mode: Mode): void => send({ type: 'set-preferences', choice: { mode } }, { type: 'press' });
  return renderActions(
    ...OFFERED_MODES.map((mode) => renderButton(labels[mode], () => play(mode), mode === selected)),
  );
}

/** Returns what the overlay shows for a screen. */
export function viewOfScreen(screen: Screen, data: OverlayData): ScreenView {
  const { status, labels, send } = data;
  const { mode, score, best, level, levelTitle, lastLevel, ballsLeft, won } = status;

  const text = (name: keyof Labels, values = {}): string =>
    fillIn(labels[name], { score, best, level, balls: ballsLeft, levels: lastLevel, ...values });
  const clearedLines = ({ level, bonus }: ClearedLevel): string[] => [
    text('levelComplete', { level }),
    text('timeBonus', { bonus }),
  ];
  const button = (label: string, action: Action, isPrimary = false): TemplateResult =>
    renderButton(label, () => send(action), isPrimary);
  const mainButton = (label: string): TemplateResult => button(label, { type: 'press' }, true);
  const message = ([headline, ...rest]: string[], ...body: unknown[]): ScreenView => ({
    lines: [headline, ...rest],
    content: html`
      <div class="panel ${screen.kind}-message" part="message">
        ${screen.kind === 'game-over' && won ? renderTrophy() : nothing}
        <p class="headline" part="headline">${headline}</p>
        ${rest.map((line) => html`<p>${line}</p>`)}
        ${screen.kind === 'game-over' ? renderResults(screen.results, data) : nothing}
        ${screen.kind === 'upgrades' ? nothing : renderTakenUpgrades(status.upgrades, labels)} ${body}
      </div>
    `,
  });

  switch (screen.kind) {
    case 'playing':
      return {};
    case 'menu':
      return { lines: status.state === 'paused' ? [labels.paused] : [], content: renderMenu(screen, data) };
    case 'start':
      return message(
        [levelTitle || labels.name, ...(mode === 'quest' ? [text('questGoal')] : [])],
        renderLaunchHints(labels),
        html`<p class="keys" .textContent=${mode === 'classic' ? labels.classicKeys : labels.keys}></p>
          ${screen.selectedMode ? renderModeButtons(screen.selectedMode, data) : nothing}<slot
            name="start"
          ></slot>`,
      );
    case 'restoring':
      return message([levelTitle || labels.name, labels.getReady]);
    case 'ready':
      return message(
        screen.cleared
          ? [...clearedLines(screen.cleared), levelTitle || text('nextLevel')]
          : [screen.hasLostBall ? text('ballLost') : levelTitle || `${labels.level} ${level}`],
        renderLaunchHints(labels),
      );
    case 'upgrades':
      return message(
        [...(screen.cleared ? clearedLines(screen.cleared) : []), labels.chooseUpgrade],
        renderOffers(screen, data),
      );
    case 'paused':
      return message(
        [labels.paused],
        renderActions(
          mainButton(labels.resume),
          screen.isRestored && button(labels.newGame, { type: 'new-game' }),
        ),
        html`<slot name="paused"></slot>`,
      );
    case 'game-over':
      return message(
        [
          ...(won ? [labels.won, text('allCleared')] : [labels.gameOver]),
          text(screen.isNewBest ? 'newBest' : 'finalScore'),
        ],
        renderSelectableActions(screen.selected, send, [
          { label: labels.playAgain, action: { type: 'play-again' } },
          screen.hasReplay && {
            label: labels.watchReplay,
            action: { type: 'watch-own' },
            part: 'replay-button',
          },
        ]),
        html`<slot name="game-over"></slot>`,
      );
    case 'demo':
      return {
        content: html`
          <div class="banner" part="message">
            <p .textContent=${screen.isAttract ? labels.attract : labels.autoplay}></p>
            ${screen.isAttract ? html`<slot name="start"></slot>` : nothing}
          </div>
        `,
      };
    case 'replay':
      return {
        content: html`
          <div class="banner replay" part="message">
            <p .textContent=${labels.replay}></p>
            ${button(text('speed', { speed: screen.speed }), { type: 'move', direction: 1 })}
            ${button(labels.close, { type: 'close-replay' })}
          </div>
        `,
      };
    case 'replay-paused':
      return message(
        [labels.replay, labels.paused],
        renderSelectableActions(screen.selected, send, [
          { label: labels.resume, action: { type: 'resume' } },
          { label: labels.close, action: { type: 'close-replay' } },
        ]),
      );
    case 'replay-ended':
      return message(
        [won ? labels.won : labels.replay, `${labels.score} ${score}`],
        renderActions(mainButton(labels.close)),
      );
  }
}
