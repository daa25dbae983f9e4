import { css, type CSSResult } from 'lit';

// An empty `p` asks for the size: WebKit would leave the zoom out of a `contain-intrinsic-size`.
// The box is positioned, not given a height of 100%: in a page with no doctype that would be the viewport's.
export const styles: CSSResult = css`
  :host {
    display: inline-block;
    vertical-align: top;
    contain: content;
    min-width: 0;
    min-height: 0;
    writing-mode: horizontal-tb;
  }
  :host([hidden]) {
    display: none;
  }
  p {
    margin: 0;
  }
  :host > div {
    position: absolute;
    inset: 0;
    padding: inherit;
    display: flex;
    direction: ltr;
  }
  div div {
    position: relative;
    flex: none;
  }
  i {
    position: absolute;
    top: 0;
    left: 0;
  }
  i:nth-child(2) {
    left: 100%;
  }
  i:nth-child(3) {
    top: 100%;
  }
  canvas {
    display: block;
    width: 100%;
    height: 100%;
    object-fit: contain;
    image-rendering: pixelated;
    image-rendering: crisp-edges;
  }
`;
