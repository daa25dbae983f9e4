import { css, type CSSResult } from 'lit';

export const styles: CSSResult = css`
  :host {
    display: inline-block;
    vertical-align: top;
    overflow: hidden;
  }
  :host([hidden]),
  .fit > div {
    display: none;
  }
  canvas {
    display: block;
    image-rendering: pixelated;
    image-rendering: crisp-edges;
  }
  .follow {
    position: relative;
  }
  .follow canvas {
    position: absolute;
    top: 0;
    left: 0;
  }
  .fit,
  .fit canvas {
    width: 100%;
    height: 100%;
    object-fit: contain;
  }
`;
