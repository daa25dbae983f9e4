import { css, type CSSResult } from 'lit';

// The box is positioned, not given a height of 100%: in a page with no doctype that would be the viewport's.
export const styles: CSSResult = css`
  :host {
    display: inline-block;
    vertical-align: top;
    contain: strict;
    min-width: 0;
    min-height: 0;
  }
  :host([hidden]) {
    display: none;
  }
  div {
    position: absolute;
    inset: 0;
    padding: inherit;
  }
  canvas {
    display: block;
    object-fit: contain;
    image-rendering: pixelated;
    image-rendering: crisp-edges;
  }
`;
