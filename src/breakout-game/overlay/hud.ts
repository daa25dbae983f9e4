import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Labels } from '../locales/labels.js';
import type { OverlayData } from './overlay-data.js';

const PAUSE_ICON = 'M1 0h3v10H1zm5 0h3v10H6z';
const PLAY_ICON = 'M1 0l9 5-9 5z';
const MENU_ICON = 'M0 0h10v2H0zm0 4h10v2H0zm0 4h10v2H0z';
const FULL_SCREEN_ICON = 'M0 0h4v2H2v2H0zm6 0h4v4H8V2H6zM0 6h2v2h2v2H0zm8 0h2v4H6V8h2z';
const EXIT_FULL_SCREEN_ICON = 'M2 0h2v4H0V2h2zm4 0h2v2h2v2H6zM0 6h4v4H2V8H0zm6 0h4v2H8v2H6z';

export interface FullScreenData {
  isOn: boolean;
  toggle(): void;
}

const renderIcon = (path: string): TemplateResult =>
  html`<svg viewBox="0 0 10 10" aria-hidden="true"><path d=${path} /></svg>`;

const renderFigure = (name: string, label: string, value: number | string): TemplateResult =>
  html`<span class="figure ${name}"
    ><span .textContent=${label}></span> <b translate="no" .textContent=${value}></b
  ></span>`;

const renderFullScreenButton = ({ isOn, toggle }: FullScreenData, labels: Labels): TemplateResult => html`
  <button
    part="button fullscreen-button"
    aria-label=${isOn ? labels.exitFullScreen : labels.fullScreen}
    @click=${toggle}
  >
    ${renderIcon(isOn ? EXIT_FULL_SCREEN_ICON : FULL_SCREEN_ICON)}
  </button>
`;

/** Renders the bar above the field, and the short notices that appear during play. */
export function renderHud(
  isMenuOpen: boolean,
  fullScreen: FullScreenData | null,
  { status, labels, send }: OverlayData,
): TemplateResult {
  const { state, score, best, level, lastLevel, ballsLeft, isHeld, toast } = status;
  const isPaused = state === 'paused';
  return html`
    <div class="hud" part="hud">
      ${renderFigure('score', labels.score, score)} ${renderFigure('best', labels.best, best)}
      ${renderFigure('level', labels.level, lastLevel < Infinity ? `${level}/${lastLevel}` : level)}
      ${renderFigure('balls', labels.balls, ballsLeft)}
      <button
        part="button pause-button"
        aria-label=${isPaused ? labels.resume : labels.pause}
        aria-disabled=${state === 'game-over'}
        @click=${() => send({ type: isPaused ? 'resume' : 'pause' })}
      >
        ${renderIcon(isPaused ? PLAY_ICON : PAUSE_ICON)}
      </button>
      ${fullScreen ? renderFullScreenButton(fullScreen, labels) : nothing}
      <button
        part="button menu-button"
        aria-label=${labels.menu}
        aria-expanded=${isMenuOpen}
        @click=${() => send({ type: 'toggle-menu' })}
      >
        ${renderIcon(MENU_ICON)}
      </button>
    </div>
    ${isHeld ? html`<p class="toast hold" part="toast" .textContent=${labels.getReady}></p>` : nothing}
    ${toast ? keyed(toast, html`<p class="toast" part="toast" .textContent=${labels[toast.name]}></p>`) : nothing}
  `;
}
