import { html, nothing, type TemplateResult } from 'lit';
import type { Upgrade } from '../../breakout/quest/upgrades.js';
import type { Labels } from '../locales/labels.js';
import type { GameSeries } from '../play/game-series.js';
import { takeOffer } from '../play/intents.js';
import { BRICK_MARKS, ICONS } from '../view/art.js';

/** An upgrade borrows the sign of the power-up or brick that it is most like. */
const SIGNS: Record<Upgrade, string | undefined> = {
  long: ICONS.wide,
  twin: ICONS.multi,
  cannon: ICONS.laser,
  magnet: ICONS.sticky,
  lucky: BRICK_MARKS['?'],
  lasting: ICONS.slow,
  guard: ICONS.net,
  spare: ICONS.life,
  heavy: ICONS.pierce,
  fuse: ICONS.bomb,
  spark: BRICK_MARKS['*'],
  calm: '....####... ...#....#.. #.#..##..#. #.#.#..#.#. .##.#....#. .##..####.. .##########',
  daring: '##...##... .##...##.. ..##...##. ...##...## ...##...## ..##...##. .##...##.. ##...##...',
};

function sign(upgrade: Upgrade): TemplateResult {
  const rows = SIGNS[upgrade]?.split(' ') ?? [];
  const path = rows.map((row, y) =>
    row.replace(/./g, (cell, x) => (cell === '#' ? `M${x} ${y}h1v1h-1z` : '')),
  );
  return html`<svg class="sign" viewBox="${rows[0].length / 2 - 7} 0 14 8" aria-hidden="true">
    <path d=${path.join('')} />
  </svg>`;
}

/** The three upgrades to choose from. */
export function offers(series: GameSeries, labels: Labels): TemplateResult {
  const { current } = series;
  const mark = (index: number): void => {
    current.markedOffer = index;
    series.changed();
  };
  return html`
    <div class="offers" role="group" aria-label=${labels.chooseUpgrade}>
      ${current.game.offers.map(
        (upgrade, index) => html`
          <button
            class=${index === current.markedOffer ? 'marked' : ''}
            part="button offer"
            @focus=${() => index === current.markedOffer || mark(index)}
            @click=${() => takeOffer(series, index)}
          >
            ${sign(upgrade)} <b>${labels[upgrade]}</b> <span>${labels[`${upgrade}Effect`]}</span>
          </button>
        `,
      )}
    </div>
  `;
}

/** The signs of those that were taken. */
export function takenUpgrades(upgrades: Upgrade[], labels: Labels): TemplateResult | typeof nothing {
  if (!upgrades.length) return nothing;
  return html`<p class="taken">
    ${upgrades.map((upgrade) => html`<span role="img" title=${labels[upgrade]}>${sign(upgrade)}</span>`)}
  </p>`;
}
