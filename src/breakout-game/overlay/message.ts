import { html, nothing, type TemplateResult } from 'lit';
import type { PageConfig } from '../config/page-config.js';
import { OFFERED_MODES, openChoices } from '../config/visitor-preferences.js';
import { fillIn, type Labels } from '../locales/labels.js';
import type { GameSeries } from '../play/game-series.js';
import { act, browse, isChoosing } from '../play/intents.js';
import type { RunningGame } from '../play/running-game.js';
import type { Screening } from '../play/screening.js';
import { offers, takenUpgrades } from './offers.js';

type Content = TemplateResult | typeof nothing;

/** A headline and the lines under it for the game's state; none during play. */
export function linesOf({ game, news, best, isNewBest, screening }: RunningGame, labels: Labels): string[] {
  const { state, score, level, ballsLeft: balls, world } = game;
  const values = { score, best, level, balls, levels: world.rules.lastLevel };
  const say = (name: keyof Labels, more = {}): string => fillIn(labels[name], { ...values, ...more });
  const { title } = world.wall;
  if (state === 'playing') return [];
  if (screening?.hasEnded) return [game.won ? labels.won : labels.replay, `${labels.score} ${score}`];
  if (state === 'paused') return screening ? [labels.replay, labels.paused] : [labels.paused];
  if (state === 'game-over') {
    const result = say(isNewBest ? 'newBest' : 'finalScore');
    return game.won ? [labels.won, say('allCleared'), result] : [labels.gameOver, result];
  }
  if (news?.type === 'ball-lost') return [say('ballLost')];
  if (news?.type === 'level-complete') {
    const next = game.offers.length ? labels.chooseUpgrade : title || say('nextLevel');
    return [say('levelComplete', { level: news.level }), say('timeBonus', { bonus: news.bonus }), next];
  }
  if (game.offers.length) return [labels.chooseUpgrade];
  if (game.hasStarted) return [title || `${labels.level} ${level}`];
  return [title || labels.name, ...(world.quest ? [say('questGoal')] : [])];
}

const button = (label: string, onClick: () => void, isPrimary = false): TemplateResult =>
  html`<button class=${isPrimary ? 'primary' : ''} part="button" @click=${onClick}>${label}</button>`;

/** Each starts a game, as a click beside them would. */
function modeButtons(series: GameSeries, labels: Labels): Content {
  const { mode } = series.preferences;
  if (!openChoices(series.terms.config, mode).mode) return nothing;
  const buttons = OFFERED_MODES.map((each) => {
    const play = (): void => {
      series.choose({ mode: each });
      act(series);
    };
    return button(labels[each], play, each === mode);
  });
  return html`<div class="actions">${buttons}</div>`;
}

/** The styles show the hint that fits the device, and whether the game has focus. */
function launchHints(series: GameSeries, labels: Labels): TemplateResult {
  const { hasStarted, world } = series.current.game;
  const keys = world.rules.mode === 'classic' ? labels.classicKeys : labels.keys;
  return html`
    <p class="hint unfocused">${labels.clickToPlay}</p>
    <p class="hint focused">${labels.launch}</p>
    <p class="hint touch">${labels.tapToPlay}</p>
    ${
      hasStarted
        ? nothing
        : html`<p class="keys">${keys}</p>
            ${modeButtons(series, labels)}<slot name="start"></slot>`
    }
  `;
}

/** What can be done next. */
function waysOn(series: GameSeries, labels: Labels): TemplateResult {
  const { game, screening, isRestored } = series.current;
  if (series.restoring && !screening) return html`<p>${labels.getReady}</p>`;
  if (isChoosing(series)) return offers(series, labels);
  if (game.state === 'ready') return launchHints(series, labels);
  const label = screening?.hasEnded
    ? labels.close
    : game.state === 'paused'
      ? labels.resume
      : labels.playAgain;
  return html`
    <div class="actions">
      ${button(label, () => act(series), true)}
      ${isRestored ? button(labels.newGame, () => series.resetForVisitor()) : nothing}
      ${screening?.hasEnded === false ? button(labels.close, () => series.stopWatching()) : nothing}
    </div>
    ${screening ? nothing : html`<slot name=${game.state}></slot>`}
  `;
}

function panel(series: GameSeries, labels: Labels): TemplateResult {
  const { game } = series.current;
  const [headline, ...lines] = linesOf(series.current, labels);
  return html`
    <div class="panel ${isChoosing(series) ? 'choosing' : ''}" part="message">
      <p class="headline" part="headline">${headline}</p>
      ${lines.map((line) => html`<p>${line}</p>`)}
      ${isChoosing(series) ? nothing : takenUpgrades(game.upgrades, labels)} ${waysOn(series, labels)}
    </div>
  `;
}

function replayBar(series: GameSeries, screening: Screening, labels: Labels): TemplateResult {
  const hurry = (): void => browse(series, 1);
  return html`
    <div class="banner replay" part="message">
      <p>${labels.replay}</p>
      ${button(fillIn(labels.speed, { speed: screening.speed }), hurry)}
      ${button(labels.close, () => series.stopWatching())}
    </div>
  `;
}

export function message(series: GameSeries, { labels, attract }: PageConfig): Content {
  const { game, screening, isAutoplaying } = series.current;
  if (game.state === 'paused' || screening?.hasEnded) return panel(series, labels);
  if (screening) return replayBar(series, screening, labels);
  if (!isAutoplaying) return game.state === 'playing' ? nothing : panel(series, labels);
  return html`
    <div class="banner" part="message">
      <p>${attract ? labels.attract : labels.autoplay}</p>
      ${attract ? html`<slot name="start"></slot>` : nothing}
    </div>
  `;
}
