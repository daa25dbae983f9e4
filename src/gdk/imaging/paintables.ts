// Pixbufs and layouts paint themselves, and a drawable knows only these interfaces.
// That lets a bundler leave their code out of a page that does not use them.
import type { ColorLike } from '../color/color.js';
import type { Rectangle } from '../geometry.js';
import type { GCState } from '../pixels/gc-state.js';
import type { Painter } from '../pixels/painter.js';
import type { Surface } from '../pixels/surface.js';

/** The type under which `drawPixbuf` accepts a `Pixbuf`. */
export interface PaintsPixbuf {
  readonly data: Uint8ClampedArray;
  flip(horizontal: boolean): PaintsPixbuf;
  /** @internal */
  paintPixbuf(surface: Surface, state: GCState, xsrc: number, ysrc: number, area: Rectangle): void;
}

/** The type under which `drawLayout` accepts a `Layout`. */
export interface PaintsLayout {
  getPixelSize(): { width: number; height: number };
  /** @internal */
  paintLayout(
    painter: Painter,
    state: GCState,
    x: number,
    y: number,
    foreground: ColorLike | null,
    background?: ColorLike | null,
    surface?: Surface,
  ): void;
}
