import { html, type TemplateResult } from 'lit';
import type { Labels } from '../locales/labels.js';
import type { GameSeries } from '../play/game-series.js';
import { hud } from './hud.js';
import { menu } from './menu.js';
import { linesOf, message } from './message.js';

/** The element's content. The field comes first, so that one Tab reaches it; the styles put the bar above. */
export function frame(series: GameSeries, labels: Labels, probes: HTMLElement): TemplateResult {
  const { current } = series;
  const { state, hasStarted, world } = current.game;
  const { mode, width, height } = world.rules;
  // A game that nobody is playing has nothing to tell a screen reader.
  const spoken = hasStarted && !current.isAutoplaying ? linesOf(current, labels).join(' – ') : '';
  return html`
    <svg
      class="sizer"
      width=${width}
      height=${height}
      viewBox="0 0 ${width} ${height}"
      aria-hidden="true"
    ></svg>
    <div class="box">
      <div class="frame ${mode} ${state} ${current.isUnderWay ? 'under-way' : ''}" part="frame">
        <gdk-drawing-area
          part="field"
          fit
          role="application"
          aria-label=${labels.name}
          aria-describedby="help"
          .width=${width}
          .height=${height}
        ></gdk-drawing-area>
        ${hud(series, labels)}
        <div class="overlay" part="overlay">
          ${series.isMenuOpen ? menu(series, labels) : message(series, labels)}
        </div>
        <p id="help" hidden>${labels.help}</p>
        <p class="spoken" role="status" aria-live="polite">${spoken}</p>
        ${probes}
      </div>
    </div>
  `;
}
