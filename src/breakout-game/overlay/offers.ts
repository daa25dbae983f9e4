import { html, nothing, type TemplateResult } from 'lit';
import type { Upgrade } from '../../breakout/quest/upgrades.js';
import type { Labels } from '../locales/labels.js';
import type { ScreenOf } from '../play/screen.js';
import { BRICK_MARKS, ICONS } from '../view/art.js';
import type { OverlayData } from './overlay-data.js';

/** Most upgrades use the icon of the power-up or brick that is most like them. */
const UPGRADE_ICONS: Record<Upgrade, string | undefined> = {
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

function renderIcon(upgrade: Upgrade): TemplateResult {
  const rows = UPGRADE_ICONS[upgrade]?.split(' ') ?? [];
  const path = rows.map((row, y) =>
    row.replace(/./g, (cell, x) => (cell === '#' ? `M${x} ${y}h1v1h-1z` : '')),
  );
  return html`<svg class="sign" viewBox="${rows[0].length / 2 - 7} 0 14 8" aria-hidden="true">
    <path d=${path.join('')} />
  </svg>`;
}

/** Renders the upgrades that the player can choose from. */
export function renderOffers(
  { offers, selected }: ScreenOf<'upgrades'>,
  { labels, send }: OverlayData,
): TemplateResult {
  return html`
    <div class="offers" role="group" aria-label=${labels.chooseUpgrade}>
      ${offers.map(
        (upgrade, index) => html`
          <button
            class=${index === selected ? 'marked' : ''}
            part="button offer"
            @focus=${() => index === selected || send({ type: 'select', index })}
            @click=${() => send({ type: 'take-upgrade', index })}
          >
            ${renderIcon(upgrade)} <b .textContent=${labels[upgrade]}></b>
            <span .textContent=${labels[`${upgrade}Effect`]}></span>
          </button>
        `,
      )}
    </div>
  `;
}

/** Renders the icons of the upgrades that the player has taken. */
export function renderTakenUpgrades(upgrades: Upgrade[], labels: Labels): TemplateResult | typeof nothing {
  if (!upgrades.length) return nothing;
  return html`<p class="taken">
    ${upgrades.map((upgrade) => html`<span role="img" title=${labels[upgrade]}>${renderIcon(upgrade)}</span>`)}
  </p>`;
}
