import { css, type CSSResult } from 'lit';

export const offersStyles: CSSResult = css`
  .frame .overlay .panel.upgrades-message {
    margin: auto;
  }
  .offers {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 11.5em));
    gap: 0.6em;
    margin: 0.3em 0;
  }
  .offers button {
    display: grid;
    gap: 0.35em;
    align-content: start;
    justify-items: center;
    padding: 0.9em 0.5em;
    outline: 0;
  }
  .offers .marked {
    border-color: var(--_accent);
    background: color-mix(in srgb, var(--_accent) 14%, transparent);
    /* The selected upgrade also has a thicker border, so that colour is not the only difference. */
    outline: 2px solid var(--_accent);
    outline-offset: 0;
  }
  .offers span {
    font-size: 0.85em;
    font-weight: 400;
  }
  .sign {
    width: 2em;
    fill: var(--_accent);
    shape-rendering: crispEdges;
  }
  .offers .sign {
    width: 3.9em;
  }
  .taken {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.3em;
    justify-content: center;
    margin: 0.3em 0;
  }
  @container (max-height: 260px) {
    .offers button {
      gap: 0.15em;
      padding: 0.4em 0.2em;
    }
    .offers .sign {
      width: 2.5em;
    }
  }
  @container (aspect-ratio < 1) {
    .offers {
      grid-template-columns: minmax(0, 21em);
    }
    .offers button {
      grid-template-columns: auto 1fr;
      gap: 0.1em 0.8em;
      justify-items: start;
      align-items: center;
      padding: 0.7em;
      text-align: start;
    }
    .offers .sign {
      grid-row: span 2;
    }
  }
`;
