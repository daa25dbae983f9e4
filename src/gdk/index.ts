export { Colormap, parseColor, type Color, type ColorLike } from './color.js';
export { Drawable, type Image } from './drawable.js';
export { Font, type TextExtents } from './font.js';
export { FormatError } from './formats/format-error.js';
export type { Fill, GCFunction, SubwindowMode } from './gc-state.js';
export { GC, type GCValues } from './gc.js';
export {
  intersectRectangles,
  unionRectangles,
  type Point,
  type Rectangle,
  type Segment,
} from './geometry.js';
export { Pixmap, type MaskedPixmap, type XpmPixmap } from './pixmap.js';
export type { CapStyle, JoinStyle, LineStyle } from './raster/pen.js';
export type { FillRule } from './raster/polygon.js';
export { Region } from './region.js';
export type { Depth } from './surface.js';
