// What a drawable needs of the things that paint themselves, so that a page without them ships none of their code.
import type { ColorLike } from '../color/color.js';
import type { Rectangle } from '../geometry.js';
import type { GCState } from '../pixels/gc-state.js';
import type { Painter } from '../pixels/painter.js';
import type { Surface } from '../pixels/surface.js';

/** A `Pixbuf`, as `drawPixbuf` takes it. */
export interface PaintsPixbuf {
  readonly data: Uint8ClampedArray;
  flip(horizontal: boolean): PaintsPixbuf;
  /** @internal */
  paintPixbuf(surface: Surface, state: GCState, xsrc: number, ysrc: number, area: Rectangle): void;
}

/** A `Layout`, as `drawLayout` takes it. */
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
