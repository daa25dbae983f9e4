import { css, type CSSResult } from 'lit';

/** The styles of the messages, and the styles that the bar and the menu share with them. */
export const overlayStyles: CSSResult = css`
  p {
    margin: 0;
    text-wrap: balance;
  }
  /* English text in a right-to-left page keeps its punctuation at the right end. */
  p,
  button,
  button * {
    unicode-bidi: plaintext;
  }
  button {
    padding: 0.55em 1em;
    border: 2px solid var(--_line);
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
    pointer-events: auto;
    touch-action: manipulation;
  }
  /* On a touch screen, the hover style would stay on whatever was tapped last. */
  @media (hover: hover) {
    button:hover,
    label:hover span {
      border-color: var(--_text);
    }
  }
  button:focus-visible,
  .actions .marked,
  input:focus-visible + span {
    outline: 2px solid var(--_text);
    outline-offset: 1px;
  }
  .primary,
  input:checked + span {
    border-color: var(--_accent);
  }
  .primary {
    background: var(--_accent);
    color: var(--_panel);
  }

  .overlay {
    grid-area: 2 / 1;
    z-index: 1;
    container-type: size;
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    pointer-events: none;
  }
  .paused .overlay,
  .game-over:not(.won) .overlay,
  .overlay:has(.menu) {
    background: color-mix(in srgb, var(--_panel) 55%, transparent);
  }
  .panel {
    display: grid;
    gap: 0.5em;
    justify-items: center;
    max-width: 96%;
    max-height: 100%;
    padding: 1em 1.6em;
    border: 2px solid var(--_line);
    background: var(--_panel);
    box-shadow: 4px 4px #0005;
    /* The three sizes are for a field of the usual shape, an upright field, and a very wide field. */
    font-size: clamp(11px, max(min(2.4cqi, 3.6cqb), min(3.9cqi, 2.8cqb), min(2.4cqi, 5cqb, 14px)), 20px);
    overflow: auto;
    overflow-wrap: anywhere;
  }
  .panel:not(.menu) {
    scrollbar-width: none;
  }
  /* The page's own links and controls must be legible on the panel, and work as they do in the page. */
  slot {
    color-scheme: dark;
    pointer-events: auto;
    -webkit-user-select: text;
    user-select: text;
  }
  ::slotted(a) {
    padding: 0.4em;
    color: var(--_accent);
  }
  /* The message sits between the wall and the pad, even when there is empty space above and below the field. */
  .ready .panel:not(.menu),
  .banner {
    --_field: min(100cqb, 100cqi * var(--_tallness));
    margin: auto 0 calc(50cqb - var(--_field) / 2 + max(var(--_field) * 0.12, 32px));
  }
  .banner {
    display: grid;
    justify-items: center;
    max-width: 96%;
    padding: 0.3em 0.8em;
    border: 2px solid var(--_line);
    background: var(--_panel);
    font-size: clamp(10px, min(max(2cqi, 2.6cqb), 4cqi), 16px);
  }
  .headline {
    color: var(--_accent);
    font-size: 1.5em;
    font-weight: 800;
    letter-spacing: 0.08em;
    line-height: 1.15;
    text-transform: uppercase;
  }
  .panel:not(.menu) .actions {
    margin: 0.3em 0;
  }
  .panel:not(.menu) .actions button {
    padding-inline: 1.4em;
  }
  .replay {
    grid-auto-flow: column;
    gap: 0.6em;
    align-items: center;
    margin: 0 0 auto;
    padding: 0.2em;
    padding-inline-start: 0.8em;
    border: 0;
  }
  .replay button {
    padding: 0.3em 0.7em;
  }
  .keys {
    font-size: 0.85em;
    opacity: 0.75;
  }
  .focused,
  .touch,
  .frame:focus-within .unfocused {
    display: none;
  }
  .frame:focus-within .focused {
    display: block;
  }
  @container (max-width: 480px) or (max-height: 260px) {
    .panel {
      padding: 0.6em 0.9em;
    }
    .panel:not(.menu) {
      gap: 0.25em;
    }
  }
  @container (max-width: 280px) or (max-height: 180px) {
    .keys {
      display: none;
    }
  }
  @media (pointer: coarse) {
    .frame .panel .hint:not(.touch),
    .keys {
      display: none;
    }
    .touch {
      display: block;
    }
  }
`;
