import { html, nothing, type TemplateResult } from 'lit';
import type { PageConfig } from '../config/page-config.js';
import { fillIn, type Labels } from '../locales/labels.js';
import type { RunningGame } from '../play/running-game.js';
import type { GameSeries } from '../play/game-series.js';

/** A headline and the lines under it for the game's state; none during play. */
export function linesOf({ game, news, best, isNewBest }: RunningGame, labels: Labels): string[] {
  const { state, score, level, ballsLeft: balls, world } = game;
  const values = { score, best, level, balls };
  if (state === 'playing') return [];
  if (state === 'paused') return [labels.paused];
  if (state === 'game-over')
    return [labels.gameOver, fillIn(isNewBest ? labels.newBest : labels.finalScore, values)];
  if (news?.type === 'ball-lost') return [fillIn(labels.ballLost, values)];
  const { title } = world.wall;
  if (news?.type !== 'level-complete') return [title || labels.name];
  return [
    fillIn(labels.levelComplete, { ...values, level: news.level }),
    fillIn(labels.timeBonus, { ...values, bonus: news.bonus }),
    title || fillIn(labels.nextLevel, values),
  ];
}

/** The styles show the one that fits the device, and whether the game has focus. */
function launchHints({ game }: RunningGame, labels: Labels): TemplateResult {
  const keys = game.world.rules.mode === 'classic' ? labels.classicKeys : labels.keys;
  return html`
    <p class="hint unfocused">${labels.clickToPlay}</p>
    <p class="hint focused">${labels.launch}</p>
    <p class="hint touch">${labels.tapToPlay}</p>
    ${game.hasStarted ? nothing : html`<p class="keys">${keys}</p>`}
  `;
}

export function message(
  series: GameSeries,
  { labels, attract }: PageConfig,
): TemplateResult | typeof nothing {
  const { current } = series;
  const { game } = current;
  const { state } = game;
  if (current.isAutoplaying && state !== 'paused') {
    return html`
      <div class="banner" part="message">
        <p>${attract ? labels.attract : labels.autoplay}</p>
        ${attract ? html`<slot name="start"></slot>` : nothing}
      </div>
    `;
  }
  const [headline, ...lines] = linesOf(current, labels);
  if (state === 'playing') return nothing;
  const isPaused = state === 'paused';
  return html`
    <div class="panel" part="message">
      <p class="headline" part="headline">${headline}</p>
      ${lines.map((line) => html`<p>${line}</p>`)}
      ${
        state === 'ready'
          ? launchHints(current, labels)
          : html`<button
              class="primary"
              part="button"
              @click=${() => (isPaused ? game.resume() : series.act())}
            >
              ${isPaused ? labels.resume : labels.playAgain}
            </button>`
      }
      ${state === 'ready' && game.hasStarted ? nothing : html`<slot name=${state === 'ready' ? 'start' : state}></slot>`}
    </div>
  `;
}
