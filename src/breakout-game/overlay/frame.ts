import { html, type TemplateResult } from 'lit';
import type { Labels } from '../labels.js';
import type { Session } from '../session.js';
import { hud } from './hud.js';
import { menu } from './menu.js';
import { linesOf, message } from './message.js';

/** The element's content. The field comes first, so that one Tab reaches it; the styles put the bar above. */
export function frame(session: Session, labels: Labels, probes: HTMLElement): TemplateResult {
  const { match } = session;
  const { state, hasStarted, world } = match.game;
  const { mode, width, height } = world.settings;
  // A game that nobody is playing has nothing to tell a screen reader.
  const spoken = hasStarted && !match.isAutoplaying ? linesOf(match, labels).join(' – ') : '';
  return html`
    <svg
      class="sizer"
      width=${width}
      height=${height}
      viewBox="0 0 ${width} ${height}"
      aria-hidden="true"
    ></svg>
    <div class="box">
      <div class="frame ${mode} ${state} ${match.isUnderWay ? 'under-way' : ''}" part="frame">
        <gdk-drawing-area
          part="field"
          fit
          role="application"
          aria-label=${labels.name}
          aria-describedby="help"
          .width=${width}
          .height=${height}
        ></gdk-drawing-area>
        ${hud(session, labels)}
        <div class="overlay" part="overlay">
          ${session.isMenuOpen ? menu(session, labels) : message(session, labels)}
        </div>
        <p id="help" hidden>${labels.help}</p>
        <p class="spoken" role="status" aria-live="polite">${spoken}</p>
        ${probes}
      </div>
    </div>
  `;
}
