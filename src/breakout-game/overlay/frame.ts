import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { PageConfig } from '../config/page-config.js';
import { isActive, type Screen } from '../play/screen.js';
import { renderHud, type FullScreenData } from './hud.js';
import type { OverlayData } from './overlay-data.js';
import { viewOfScreen } from './screens.js';

const GRIP_ICON = 'M0 4l4-4v8zm44 0l-4-4v8zM9 3h2v2H9zm6 0h2v2h-2zm6 0h2v2h-2zm6 0h2v2h-2zm6 0h2v2h-2z';

export interface FrameData extends OverlayData {
  screen: Screen;
  config: PageConfig;
  /** Whether a person has started this game. Other games have nothing to tell a screen reader. */
  isAnnounced: boolean;
  /** The `alt` text of the page's wall image. */
  wallAlt: string;
  onWallSlotChange(): void;
  /** It is null where full screen is not available. */
  fullScreen: FullScreenData | null;
  /** How many times the element has been put into a page. */
  connectionCount: number;
  /** The hidden elements that the palette reads its colours from. */
  probes: HTMLElement;
}

/** An empty box that gives the element its natural size. */
function renderSizer({ hasAutoHeight, rules: { width, height } }: PageConfig): TemplateResult {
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

/** Each line has an element of its own, because the lines may be in different languages. */
const renderSpoken = (lines: string[]): TemplateResult[] =>
  lines.map((line, index) => html`<span .textContent=${index ? ` – ${line}` : line}></span>`);

/** Renders the whole element. The field comes first, so that one Tab reaches it. The styles put the bar above it. */
export function renderFrame(data: FrameData): TemplateResult {
  const { screen, config, labels } = data;
  const { mode, state, won, width, height, toast } = data.status;
  const text = `${data.wallAlt} ${config.options.text ?? config.drawnText}`.trim();
  const { lines = [], content = nothing } = viewOfScreen(screen, data);
  const news = screen.kind === 'playing' && toast ? [labels[toast.name]] : lines;
  const spoken = data.isAnnounced ? renderSpoken(news) : nothing;
  // A document that closes removes the listeners from its buttons, so the buttons are made again after each move.
  const perConnection = (template: unknown): unknown => keyed(data.connectionCount, template);
  return html`
    ${renderSizer(config)}
    <div class="box ${config.hasAutoHeight ? 'auto' : ''}">
      <div
        class="frame ${mode} ${state} ${won ? 'won' : ''} ${isActive(screen) ? 'under-way' : ''}"
        part="frame"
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
        ${perConnection(renderHud(screen.kind === 'menu', data.fullScreen, data))}
        <div class="overlay" part="overlay">${perConnection(content)}</div>
        <p id="help" hidden .textContent=${labels.help}></p>
        <p class="spoken" role="status" aria-live="polite">${spoken}</p>
        <div class="unseen" aria-hidden="true">
          <slot name="wall" @slotchange=${data.onWallSlotChange}></slot>
        </div>
        ${data.probes}
      </div>
    </div>
  `;
}
