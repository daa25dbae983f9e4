import { css, type CSSResult } from 'lit';

// An empty SVG of the field's size gives the element its size, and scales like an image. The game lies on top of it.
export const styles: CSSResult = css`
  :host {
    display: inline-block;
    vertical-align: top;
    max-width: 100%;
    contain: layout;
    writing-mode: horizontal-tb !important;
    /* With the page's white-space: pre, the template's line breaks would become empty lines. */
    white-space: normal !important;
  }
  /* A swipe does not scroll during play, so the whole game must fit on the screen. */
  @media (pointer: coarse) {
    :host {
      max-height: 100svh;
    }
  }
  :host([hidden]) {
    display: none;
  }
  * {
    box-sizing: border-box;
  }

  .sizer {
    display: block;
    width: 100%;
    height: auto;
    margin-top: 36px;
  }
  /* With height="auto", the element asks for the width that the page set and a height that suits the window. */
  .auto-sizer {
    display: grid;
    grid-template-columns: minmax(0, var(--_width));
    margin-top: 36px;
  }
  .auto-sizer + div {
    width: 100%;
    aspect-ratio: 3 / 2;
    max-height: calc(100svh - 36px);
  }
  @media (orientation: portrait) {
    .auto-sizer + div {
      aspect-ratio: 4 / 7;
      max-height: calc(90svh - 36px);
    }
  }
  /* This blocks the page's inherited styles, except for the text direction and custom properties. */
  .box {
    all: initial;
    visibility: inherit;
    pointer-events: inherit;
    interactivity: inherit;
    forced-color-adjust: inherit;
    -webkit-text-size-adjust: 100%;
    box-sizing: border-box;
    position: absolute;
    inset: 0;
    padding: inherit;
    border-radius: inherit;
  }
  .frame {
    --_background: #141733;
    --_ball: #fff;
    --_pad: #ff5470;
    --_red: #ff5470;
    --_orange: #ff9a3c;
    --_yellow: #ffd93d;
    --_green: #4fdc78;
    --_cyan: #3cd2ea;
    --_blue: #5b8cff;
    --_purple: #bc7bff;
    --_white: #f4f4fa;
    --_tough: #b4bdd4;
    --_steel: #5c6684;
    --_panel: var(--breakout-panel, #090a1a);
    --_text: var(--breakout-text, #f4f4fa);
    --_accent: var(--breakout-accent, #ffd93d);
    --_line: color-mix(in srgb, var(--_text) 30%, var(--_panel));
    position: relative;
    isolation: isolate;
    display: grid;
    grid-template: auto minmax(0, 1fr) 0 / minmax(0, 1fr);
    height: 100%;
    overflow: hidden;
    border-radius: inherit;
    background: var(--_panel);
    color: var(--_text);
    font: 600 14px/1.35 var(--breakout-font, ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace);
    text-align: center;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
    /* The text is light, so it needs its background on paper too. */
    -webkit-print-color-adjust: exact;
    print-color-adjust: exact;
  }
  .classic {
    --_background: #000;
    --_pad: #f00;
    --_blue: #00f;
    --_panel: var(--breakout-panel, #1c1c1c);
  }

  gdk-drawing-area {
    grid-area: 2 / 1;
    width: 100%;
    height: 100%;
    outline: 0;
  }
  /* A thumb can steer from this strip without hiding the pad, which is at the very bottom of the field. */
  .thumb-rest {
    grid-area: 3 / 1;
    display: grid;
    place-content: center;
    overflow: hidden;
  }
  .thumb-rest svg {
    width: 88px;
    fill: var(--_line);
    pointer-events: none;
  }
  @media (pointer: coarse) {
    .auto .frame,
    :host(:fullscreen) .frame {
      grid-template-rows: auto minmax(0, 1fr) clamp(32px, 13%, 96px);
    }
  }
  .steers {
    cursor: pointer;
  }
  .under-way .steers {
    touch-action: pan-y pinch-zoom;
  }
  .under-way.playing .steers {
    touch-action: none;
    cursor: ew-resize;
  }
  .frame:has(gdk-drawing-area:focus-visible)::after {
    content: '';
    position: absolute;
    inset: 0;
    z-index: 1;
    border-radius: inherit;
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
    pointer-events: none;
  }

  .probes,
  .unseen,
  .spoken {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  /* A lazy image loads only if it is displayed, and in WebKit only if some of it is unclipped. */
  .unseen {
    display: grid;
    clip-path: none;
    opacity: 0;
    pointer-events: none;
  }
  .probes i {
    transition: flood-color 1ms;
    forced-color-adjust: none;
  }
`;
