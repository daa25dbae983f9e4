import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Labels } from '../locales/labels.js';
import type { ScreenController } from '../page/screen-controller.js';
import type { GameSeries } from '../play/game-series.js';

const PAUSE_ICON = 'M1 0h3v10H1zm5 0h3v10H6z';
const PLAY_ICON = 'M1 0l9 5-9 5z';
const MENU_ICON = 'M0 0h10v2H0zm0 4h10v2H0zm0 4h10v2H0z';
const FILL_ICON = 'M0 0h4v2H2v2H0zm6 0h4v4H8V2H6zM0 6h2v2h2v2H0zm8 0h2v4H6V8h2z';
const SHRINK_ICON = 'M2 0h2v4H0V2h2zm4 0h2v2h2v2H6zM0 6h4v4H2V8H0zm6 0h4v2H8v2H6z';

const icon = (path: string): TemplateResult =>
  html`<svg viewBox="0 0 10 10" aria-hidden="true"><path d=${path} /></svg>`;

const figure = (name: string, label: string, value: number | string): TemplateResult =>
  html`<span class="figure ${name}"><span>${label}</span> <b>${value}</b></span>`;

const fullScreenButton = (screen: ScreenController, labels: Labels): TemplateResult => html`
  <button
    part="button fullscreen-button"
    aria-label=${screen.isFull ? labels.exitFullScreen : labels.fullScreen}
    @click=${() => screen.toggleFull()}
  >
    ${icon(screen.isFull ? SHRINK_ICON : FILL_ICON)}
  </button>
`;

/** The bar above the field. */
export function hud(series: GameSeries, screen: ScreenController, labels: Labels): TemplateResult {
  const { game, best, lastCatch, isHeld } = series.current;
  const { lastLevel } = game.world.rules;
  const isPaused = game.state === 'paused';
  return html`
    <div class="hud" part="hud">
      ${figure('score', labels.score, game.score)} ${figure('best', labels.best, best)}
      ${figure('level', labels.level, lastLevel < Infinity ? `${game.level}/${lastLevel}` : game.level)}
      ${figure('balls', labels.balls, game.ballsLeft)}
      <button
        part="button pause-button"
        aria-label=${isPaused ? labels.resume : labels.pause}
        aria-disabled=${game.state === 'game-over'}
        @click=${() => (isPaused ? game.resume() : game.pause())}
      >
        ${icon(isPaused ? PLAY_ICON : PAUSE_ICON)}
      </button>
      ${screen.canFill ? fullScreenButton(screen, labels) : nothing}
      <button
        part="button menu-button"
        aria-label=${labels.menu}
        aria-expanded=${series.isMenuOpen}
        @click=${() => series.toggleMenu()}
      >
        ${icon(MENU_ICON)}
      </button>
    </div>
    ${isHeld ? html`<p class="toast hold" part="toast">${labels.getReady}</p>` : nothing}
    ${lastCatch ? keyed(lastCatch, html`<p class="toast" part="toast">${labels[lastCatch.name]}</p>`) : nothing}
  `;
}
