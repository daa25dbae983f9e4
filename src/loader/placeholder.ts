import { readNumber } from '../element-kit/typed-values.js';

/** The build minifies templates that have this tag. */
const css = String.raw;

// These rules give the same size as those in breakout-game.styles.ts. `::before` stands for the bar, and
// `::after` for the field.
const STYLES = css`
  :host {
    display: inline-block;
    vertical-align: top;
    max-width: 100%;
    contain: layout;
    writing-mode: horizontal-tb !important;
  }
  @media (pointer: coarse) {
    :host {
      max-height: 100svh;
    }
  }
  :host([hidden]) {
    display: none;
  }
  :host::before {
    content: '';
    display: grid;
    grid-template-columns: minmax(0, var(--_width));
    height: 36px;
  }
  :host::after {
    content: '';
    display: block;
    width: 100%;
  }
`;

const AUTO_HEIGHT_STYLES = css`
  :host::after {
    aspect-ratio: 3 / 2;
    max-height: calc(100svh - 36px);
  }
  @media (orientation: portrait) {
    :host::after {
      aspect-ratio: 4 / 7;
      max-height: calc(90svh - 36px);
    }
  }
`;

// These repeat the rules' limits, because importing those would bring much of the game into the loader.
const MIN_LENGTH = 64;
const MAX_LENGTH = 5000;

type Side = 'width' | 'height';

/** A property that the page set before the tag was defined wins over the attribute, as it will in the game. */
const valueOf = (game: Element, side: Side): unknown =>
  (game as Partial<Record<Side, unknown>>)[side] ?? game.getAttribute(side);

/** Like the game, this uses the default in place of a bad value. */
function lengthOf(game: Element, side: Side, defaultLength: number): number {
  const length = readNumber(valueOf(game, side)) as number;
  return Number.isInteger(length) && length >= MIN_LENGTH && length <= MAX_LENGTH ? length : defaultLength;
}

/**
 * Gives a game whose tag is not defined yet the size that it will have. The styles go into the shadow root that the
 * game will later use. There they rank below all of the page's rules, exactly as the game's own styles will, and
 * the root hides the game's children. The game removes these styles when it starts.
 */
export function showPlaceholder(game: Element): void {
  const width = lengthOf(game, 'width', 600);
  const fieldStyles = /^\s*auto\s*$/i.test(valueOf(game, 'height') as string)
    ? AUTO_HEIGHT_STYLES
    : `:host::after{aspect-ratio:${width}/${lengthOf(game, 'height', 400)}}`;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`${STYLES}:host::before{--_width:${width}px}${fieldStyles}`);
  (game.shadowRoot ?? game.attachShadow({ mode: 'open' })).adoptedStyleSheets = [sheet];
}
