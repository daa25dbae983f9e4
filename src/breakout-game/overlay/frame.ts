import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { PageConfig } from '../config/page-config.js';
import type { ScreenController } from '../page/screen-controller.js';
import type { WallImageController } from '../page/wall-image-controller.js';
import type { GameSeries } from '../play/game-series.js';
import { hud } from './hud.js';
import { menu } from './menu.js';
import { linesOf, message } from './message.js';

const GRIP_ICON = 'M0 4l4-4v8zm44 0l-4-4v8zM9 3h2v2H9zm6 0h2v2h-2zm6 0h2v2h-2zm6 0h2v2h-2zm6 0h2v2h-2z';

export interface FrameContent {
  series: GameSeries;
  screen: ScreenController;
  wallImage: WallImageController;
  config: PageConfig;
  lang: string;
  probes: HTMLElement;
}

function sizer({ hasAutoHeight, rules: { width, height } }: PageConfig): TemplateResult {
  return hasAutoHeight
    ? html`<div class="auto-sizer"></div>
        <div></div>`
    : html`<svg
        class="sizer"
        width=${width}
        height=${height}
        viewBox="0 0 ${width} ${height}"
        aria-hidden="true"
      ></svg>`;
}

/** The element's content. The field comes first, so that one Tab reaches it; the styles put the bar above. */
export function frame({ series, screen, wallImage, config, lang, probes }: FrameContent): TemplateResult {
  const { current } = series;
  const { labels } = config;
  const { state, hasStarted, world } = current.game;
  const { mode, width, height } = world.rules;
  const text = `${wallImage.alt} ${config.options.text ?? config.drawnText}`.trim();
  // A game that nobody is playing has nothing to tell a screen reader.
  const spoken = hasStarted && !current.isAutoplaying ? linesOf(current, labels).join(' – ') : '';
  // A document that closes strips its buttons of their listeners, so each arrival gets new ones.
  const afresh = (content: unknown): unknown => keyed(screen.arrivals, content);
  return html`
    ${sizer(config)}
    <div class="box ${config.hasAutoHeight ? 'auto' : ''}">
      <div
        class="frame ${mode} ${state} ${world.won ? 'won' : ''} ${current.isUnderWay ? 'under-way' : ''}"
        part="frame"
        lang=${lang}
      >
        <gdk-drawing-area
          class="steers"
          part="field"
          fit
          role="application"
          aria-label=${text ? `${labels.name}: ${text}` : labels.name}
          aria-describedby="help"
          .width=${width}
          .height=${height}
        ></gdk-drawing-area>
        <div class="thumb-rest steers" part="thumb-rest">
          <svg viewBox="0 0 44 8" aria-hidden="true"><path d=${GRIP_ICON} /></svg>
        </div>
        ${afresh(hud(series, screen, labels))}
        <div class="overlay" part="overlay">
          ${afresh(series.isMenuOpen ? menu(series, labels) : message(series, config))}
        </div>
        <p id="help" hidden>${labels.help}</p>
        <p class="spoken" role="status" aria-live="polite">${spoken}</p>
        <div class="unseen" aria-hidden="true"><slot name="wall" @slotchange=${wallImage.look}></slot></div>
        ${probes}
      </div>
    </div>
  `;
}
