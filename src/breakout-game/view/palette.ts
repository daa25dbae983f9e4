import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** A page sets each colour with the custom property `--breakout-<name>`. The defaults are in the element's styles. */
const COLOR_NAMES = [
  'background',
  'ball',
  'pad',
  'red',
  'orange',
  'yellow',
  'green',
  'cyan',
  'blue',
  'purple',
  'white',
  'tough',
  'steel',
] as const;

export type ColorName = (typeof COLOR_NAMES)[number];
/** The field's colours, each as a number of the form 0xRRGGBB. */
export type Palette = Record<ColorName, number>;

export const WHITE = 0xffffff;
export const BLACK = 0;

/** Blends two colours. A `share` of 0 gives `from`, and 1 gives `to`. */
export function mix(from: number, to: number, share: number): number {
  const channel = (shift: number): number =>
    Math.round(((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share) << shift;
  return channel(16) | channel(8) | channel(0);
}

/** Parses a probe's colour. `color-mix` computes to `color(srgb r g b)`, whichever notation the page used. */
function parseComputedColor(color: string): number {
  const channels = color.match(/-?[\d.]+(e-?\d+)?/g)?.slice(0, 3) ?? [];
  const scale = color.startsWith('rgb') ? 1 : 255;
  return channels.reduce(
    (pixel, text) => (pixel << 8) | Math.max(0, Math.min(255, Math.round(+text * scale))),
    0,
  );
}

/**
 * Reads the field's colours from CSS. Each colour has a hidden element, its probe, with a short transition on that
 * colour. The end of a transition shows that the page changed its theme, so there is no need to poll.
 *
 * The probes use `flood-color`, because tools such as Dark Reader rewrite `color` as if it were the colour of text.
 */
export class PaletteController implements ReactiveController {
  #probes: HTMLElement | null = null;
  #palette: Palette | null = null;
  #isStale = true;
  readonly #onChange: () => void;

  constructor(host: ReactiveControllerHost, onChange: () => void) {
    this.#onChange = onChange;
    host.addController(this);
  }

  /** The node to put in the shadow root. Its styles are set by script, which a content security policy allows. */
  get probes(): HTMLElement {
    if (this.#probes) return this.#probes;
    const probes = (this.#probes = document.createElement('div'));
    probes.className = 'probes';
    for (const name of COLOR_NAMES) {
      const color = `var(--breakout-${name}, var(--_${name}))`;
      probes.appendChild(document.createElement('i')).style.floodColor =
        `color-mix(in srgb, ${color}, ${color})`;
    }
    probes.addEventListener('transitionend', this.recheck);
    return probes;
  }

  /** Returns the same object for as long as the colours do not change, so callers can compare it by identity. */
  get current(): Palette {
    if (this.#palette && !this.#isStale) return this.#palette;
    this.#isStale = false;
    const pixels = Array.from(this.probes.children, (probe) =>
      parseComputedColor(getComputedStyle(probe).floodColor),
    );
    const before = this.#palette;
    if (before && COLOR_NAMES.every((name, index) => before[name] === pixels[index])) return before;
    return (this.#palette = Object.fromEntries(
      COLOR_NAMES.map((name, index) => [name, pixels[index]]),
    ) as Palette);
  }

  hostConnected(): void {
    this.#isStale = true;
    this.#probes?.addEventListener('transitionend', this.recheck);
  }

  /** Reads the colours again. No transition reports a change that was made while the element was hidden. */
  readonly recheck = (): void => {
    this.#isStale = true;
    this.#onChange();
  };
}
