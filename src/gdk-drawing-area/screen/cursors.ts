import { bytesOf, refuse, within } from '../../gdk/arguments.js';

/** The largest cursor that browsers show. */
const MAX_SIDE = 128;

/**
 * Each comma-separated group is a CSS cursor, followed by the GDK cursors that it replaces. GDK's novelty cursors
 * show the default arrow.
 */
const CURSORS =
  'none blank_cursor,crosshair cross cross_reverse diamond_cross iron_cross tcross pencil spraycan dot dotbox ' +
  'target circle,cell plus,move fleur,pointer hand1 hand2,text xterm,wait watch clock,help question_arrow,' +
  'not-allowed x_cursor pirate,ew-resize sb_h_double_arrow,ns-resize sb_v_double_arrow double_arrow,' +
  'nwse-resize sizing,n-resize top_side top_tee sb_up_arrow based_arrow_up,' +
  's-resize bottom_side bottom_tee sb_down_arrow based_arrow_down,w-resize left_side left_tee sb_left_arrow,' +
  'e-resize right_side right_tee sb_right_arrow,nw-resize top_left_corner ul_angle,' +
  'ne-resize top_right_corner ur_angle,sw-resize bottom_left_corner ll_angle,' +
  'se-resize bottom_right_corner lr_angle,default arrow left_ptr right_ptr center_ptr top_left_arrow ' +
  'draft_large draft_small boat bogosity box_spiral coffee_mug draped_box exchange gobbler gumby heart icon ' +
  'leftbutton middlebutton rightbutton man mouse rtl_logo sailboat shuttle spider star trek umbrella';

/**
 * A picture that can be used as a cursor, such as a `Pixbuf` or an `ImageData`. `data` has four bytes for each pixel:
 * red, green, blue and alpha.
 */
export interface CursorImage {
  readonly width: number;
  readonly height: number;
  readonly data: ArrayBufferView;
}

/**
 * Returns the CSS cursor for a GDK name such as `hand2`, `GDK_LEFT_PTR` or `left-ptr`, or for a CSS keyword. It
 * returns undefined for an unknown name.
 */
export function cssCursorForName(text: string): string | undefined {
  const name = text.trim().toLowerCase();
  const gdkName = name.replace(/-/g, '_').replace(/^gdk_/, '');
  const group = CURSORS.split(',').find((names) => names.split(' ').includes(gdkName));
  return (
    group?.split(' ')[0] ??
    (/^[a-z-]+$/.test(name) && globalThis.CSS?.supports('cursor', name) ? name : undefined)
  );
}

/** Returns a CSS cursor with the picture in a `data:` URL, so that nothing is fetched. */
export function cssCursorForImage(image: CursorImage, x: number, y: number): string {
  if (!image?.data) refuse('pixbuf', 'a Pixbuf, an ImageData or null', image);
  const width = within(image.width, 'pixbuf.width', 1, MAX_SIDE);
  const height = within(image.height, 'pixbuf.height', 1, MAX_SIDE);
  const hotspot = `${within(x, 'x', 0, width - 1)} ${within(y, 'y', 0, height - 1)}`;
  const pixels = new ImageData(width, height);
  const { length } = pixels.data;
  pixels.data.set(bytesOf(image.data, 'pixbuf.data', length).subarray(0, length));
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.putImageData(pixels, 0, 0);
  return `url(${canvas.toDataURL()}) ${hotspot}, crosshair`;
}
