import { css, type CSSResult } from 'lit';

// An empty `p` element asks the layout for the size, because WebKit does not zoom `contain-intrinsic-size`.
// The box is positioned absolutely, because in a page without a doctype a height of 100% is the viewport's height.
// The `i` elements mark three corners of the canvas for `ScreenBox`.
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
