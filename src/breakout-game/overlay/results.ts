import { html, type TemplateResult } from 'lit';
import type { GameResults } from '../../breakout/breakout.js';
import type { OverlayData } from './overlay-data.js';

const TROPHY_ICON =
  'M3 0h9v1h3v4h-1v1h-2v1h-1v1H9v2h1v1h2v2H3v-2h2v-1h1V8H4V7H3V6H1V5H0V1h3zM1 2v2h1v1h1V2zm11 0v3h1V4h1V2zM5 1v4h1V1z';

export const renderTrophy = (): TemplateResult =>
  html`<svg class="trophy" viewBox="0 0 15 13" aria-hidden="true"><path d=${TROPHY_ICON} /></svg>`;

/** Formats a duration as minutes and seconds, such as 7:05. */
function formatTime(ms: number): string {
  const seconds = Math.floor(ms / 1000);
  return `${Math.floor(seconds / 60)}:${`${seconds % 60}`.padStart(2, '0')}`;
}

/** Renders the figures of the game-over message. */
export function renderResults(
  { gameMs, bricks, longestCombo }: GameResults,
  { status, labels }: OverlayData,
): TemplateResult {
  const figures = [
    [labels.level, status.level],
    [labels.time, formatTime(gameMs)],
    [labels.bricks, bricks],
    [labels.longestCombo, longestCombo],
  ];
  return html`<dl class="results" part="results">
    ${figures.map(
      ([label, value]) =>
        html`<div>
          <dt>${label}</dt>
          <dd>${value}</dd>
        </div>`,
    )}
  </dl>`;
}
