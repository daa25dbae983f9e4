import { css, type CSSResult } from 'lit';

export const menuStyles: CSSResult = css`
  .menu {
    justify-items: stretch;
    width: 29em;
    overflow: auto;
    overflow-wrap: normal;
    pointer-events: auto;
  }
  .choices,
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 0.35em;
    align-items: center;
  }
  .choices > span {
    flex: 9 0 0;
    max-width: 30%;
    min-width: min-content;
    text-align: start;
  }
  label,
  .actions button {
    position: relative;
    flex: 1;
  }
  .actions {
    align-items: stretch;
    margin-top: 0.4em;
  }
  .actions button {
    flex: auto;
    padding-inline: 0.5em;
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: pointer;
  }
  label span {
    display: block;
    padding: 0.55em 0.3em;
    border: 2px solid var(--_line);
  }
  input:checked + span {
    color: var(--_accent);
    text-decoration: underline 2px;
    text-underline-offset: 0.3em;
  }
`;
