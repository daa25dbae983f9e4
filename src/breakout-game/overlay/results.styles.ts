import { css, type CSSResult } from 'lit';

export const resultsStyles: CSSResult = css`
  .panel.game-over-message {
    grid-auto-rows: max-content;
    max-height: 97%;
  }
  .results {
    display: flex;
    gap: 1.3em;
    margin: 0.3em 0;
    overflow-wrap: normal;
  }
  .results div {
    display: flex;
    flex-direction: column-reverse;
    justify-content: start;
  }
  dt {
    font-size: max(0.8em, 10px);
    font-weight: 400;
    line-height: 1.15;
  }
  dd {
    margin: 0;
    font-size: 1.3em;
    font-weight: 800;
  }
  .won .panel:not(.menu) {
    border-color: var(--_accent);
  }
  .won .headline {
    font-size: 2.2em;
  }
  .trophy {
    width: 4.5em;
    fill: var(--_accent);
    fill-rule: evenodd;
    shape-rendering: crispEdges;
  }
  /* It has a box of its own, so that a change to the page's content can be observed. */
  .game-over-message slot {
    display: grid;
    gap: inherit;
    justify-items: center;
  }
  @media (prefers-reduced-motion: no-preference) {
    .trophy {
      animation: trophy 0.6s cubic-bezier(0.3, 1.7, 0.5, 1);
    }
  }
  @keyframes trophy {
    from {
      scale: 0;
    }
  }
  /* The controller in fit-controller.ts adds these classes one by one until the message fits. */
  .without-upgrades .taken,
  .without-trophy .trophy,
  .won .without-subtitle .headline + p,
  .without-results .results {
    display: none;
  }
  .frame .panel.compact {
    gap: 0.25em;
    padding: 0.3em 0.6em;
    font-size: 11px;
  }
  .frame .panel.compact :is(.results, .actions) {
    margin: 0;
  }
  .frame .panel.compact .actions button {
    padding: 0.4em 0.6em;
  }
  .compact .headline {
    font-size: 1.4em;
  }
`;
