import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** Each is the custom property `--breakout-<name>`, and has its default in the styles. */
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
/** Pixels, 0xRRGGBB. */
export type Palette = Record<ColorName, number>;

export const WHITE = 0xffffff;
export const BLACK = 0;

/** `share` of the way from one pixel to another. */
export function mix(from: number, to: number, share: number): number {
  const channel = (shift: number): number =>
    Math.round(((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share) << shift;
  return channel(16) | channel(8) | channel(0);
}

/** Whatever notation went in, `color-mix` computes to `color(srgb r g b)`. */
function pixelOfComputed(color: string): number {
  const channels = color.match(/-?[\d.]+(e-?\d+)?/g)?.slice(0, 3) ?? [];
  const scale = color.startsWith('rgb') ? 1 : 255;
  return channels.reduce(
    (pixel, text) => (pixel << 8) | Math.max(0, Math.min(255, Math.round(+text * scale))),
    0,
  );
}

/**
 * Reads the field's colours from CSS, through one hidden probe each. A probe's colour has a transition, whose
 * end says that the page changed its theme: nothing has to poll.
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

  /** The node to put in the shadow root. Its styles are set by script, which a strict page allows. */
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

  /** The same object for as long as the colours are the same. */
  get current(): Palette {
    if (this.#palette && !this.#isStale) return this.#palette;
    this.#isStale = false;
    const pixels = Array.from(this.probes.children, (probe) =>
      pixelOfComputed(getComputedStyle(probe).floodColor),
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

  /** For changes that no transition reports, such as those made while the element was hidden. */
  readonly recheck = (): void => {
    this.#isStale = true;
    this.#onChange();
  };
}
