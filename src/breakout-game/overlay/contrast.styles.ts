import { css, type CSSResult } from 'lit';

/** Follows the visitor's contrast settings. These rules override the other style sheets, so they come last. */
export const contrastStyles: CSSResult = css`
  @media (prefers-contrast: more), (forced-colors: active) {
    .frame {
      --_background: #000;
      --_steel: #8f99b8;
      --_line: var(--_text);
    }
    .figure span,
    .keys {
      opacity: 1;
    }
    /* All borders are bright now, so the chosen button needs another mark. */
    .primary {
      text-decoration: underline 2px;
      text-underline-offset: 0.3em;
    }
  }
  @media (forced-colors: active) {
    /* Browsers replace the colours of text and borders, but not those of SVG. */
    .frame svg {
      fill: currentColor;
    }
    /* The focus ring lies on the field, which stays dark in a light theme. */
    .frame::after {
      forced-color-adjust: none;
    }
  }
`;
