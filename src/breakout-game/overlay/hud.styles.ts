import { css, type CSSResult } from 'lit';

export const hudStyles: CSSResult = css`
  .hud {
    grid-area: 1 / 1;
    container-type: inline-size;
    display: flex;
    align-items: center;
    padding-inline: 0.85em 0;
    white-space: nowrap;
  }
  .figure {
    display: flex;
    gap: 0 0.6em;
    align-items: baseline;
    min-width: 0;
    margin-inline-end: 1.6em;
  }
  .figure span {
    max-width: 100%;
    min-width: 0;
    overflow-x: clip;
    text-overflow: ellipsis;
    font-size: 0.8em;
    letter-spacing: 0.06em;
    text-transform: uppercase;
    opacity: 0.75;
  }
  .score b {
    flex: none;
    min-width: 4ch;
    color: var(--_accent);
    text-align: start;
  }
  .level {
    margin-inline-start: auto;
  }
  .hud button {
    flex: none;
    display: grid;
    place-content: center;
    width: 40px;
    height: 36px;
    padding: 0;
    border: 0;
    outline-offset: -4px;
  }
  .hud [aria-expanded='true'] {
    color: var(--_accent);
  }
  @media (hover: hover) {
    .hud button:hover {
      color: var(--_accent);
    }
  }
  .hud [aria-disabled='true'] {
    opacity: 0.4;
  }
  .hud svg {
    width: 15px;
    fill: currentColor;
    shape-rendering: crispEdges;
  }

  .toast {
    position: absolute;
    /* This is between the wall and the combo, which the field draws below it. */
    grid-area: 2 / 1 / 3;
    inset: 54% 0 auto;
    color: var(--_accent);
    text-shadow: 2px 2px var(--_panel);
    text-transform: uppercase;
    pointer-events: none;
    visibility: hidden;
    animation: toast 1.2s;
  }
  .hold {
    grid-area: auto;
    font-size: 1.3em;
    letter-spacing: 0.08em;
    visibility: inherit;
    animation: none;
  }
  @keyframes toast {
    from {
      visibility: visible;
    }
  }

  @container (max-width: 580px) {
    .figure {
      flex-direction: column;
      margin-inline-end: 1em;
      font-size: 12px;
      line-height: 1.15;
    }
  }
  @container (max-width: 350px) {
    .figure {
      margin-inline-end: 0.6em;
    }
    .figure span {
      letter-spacing: 0;
    }
    .hud button {
      width: 34px;
    }
  }
  @container (max-width: 280px) {
    .best,
    .hud [part~='fullscreen-button'] {
      display: none;
    }
  }
`;
