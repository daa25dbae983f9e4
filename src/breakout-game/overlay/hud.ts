import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Labels } from '../locales/labels.js';
import type { GameSeries } from '../play/game-series.js';

const PAUSE_ICON = 'M1 0h3v10H1zm5 0h3v10H6z';
const PLAY_ICON = 'M1 0l9 5-9 5z';
const MENU_ICON = 'M0 0h10v2H0zm0 4h10v2H0zm0 4h10v2H0z';

const icon = (path: string): TemplateResult =>
  html`<svg viewBox="0 0 10 10" aria-hidden="true"><path d=${path} /></svg>`;

const figure = (name: string, label: string, value: number): TemplateResult =>
  html`<span class="figure ${name}"><span>${label}</span> <b>${value}</b></span>`;

/** The bar above the field. */
export function hud(series: GameSeries, labels: Labels): TemplateResult {
  const { game, best, lastCatch } = series.current;
  const isPaused = game.state === 'paused';
  return html`
    <div class="hud" part="hud">
      ${figure('score', labels.score, game.score)} ${figure('best', labels.best, best)}
      ${figure('level', labels.level, game.level)} ${figure('balls', labels.balls, game.ballsLeft)}
      <button
        part="button pause-button"
        aria-label=${isPaused ? labels.resume : labels.pause}
        aria-disabled=${game.state === 'game-over'}
        @click=${() => (isPaused ? game.resume() : game.pause())}
      >
        ${icon(isPaused ? PLAY_ICON : PAUSE_ICON)}
      </button>
      <button
        part="button menu-button"
        aria-label=${labels.menu}
        aria-expanded=${series.isMenuOpen}
        @click=${() => series.toggleMenu()}
      >
        ${icon(MENU_ICON)}
      </button>
    </div>
    ${lastCatch ? keyed(lastCatch, html`<p class="toast" part="toast">${labels[lastCatch.powerUp]}</p>`) : nothing}
  `;
}
