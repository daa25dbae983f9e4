// Has the browser draw SVG and decode formats such as JPEG, and turns each way that can fail into a `FormatError`.
import { largestSize } from '../arguments.js';
import { checkSize, FormatError } from '../formats/format-error.js';
import { findBrowserFormat } from '../formats/images/browser-formats.js';
import { readThroughCanvas, type Rgba } from '../formats/images/rgba.js';
import { readSvg } from '../formats/images/svg.js';
import { fitSize, type DecodeOptions } from './fit.js';

type Bounds = Required<DecodeOptions>;

const SVG_TYPE = 'image/svg+xml';
const EMPTY_SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';

/** Returns null if the browser does not let scripts read the pixels of `image`. */
function pixelsOf(image: CanvasImageSource, format: string, width: number, height: number): Rgba | null {
  try {
    return readThroughCanvas(image, width, height);
  } catch (error) {
    if ((error as Error).name === 'SecurityError') return null;
    throw new FormatError(format, `this browser cannot draw it at ${width} by ${height}: ${error}`);
  }
}

/** Returns null if the image does not load. Browsers give no reason. */
async function loadSvg(source: string, scheme: string): Promise<HTMLImageElement | null> {
  const image = new Image();
  image.src =
    scheme === 'blob:'
      ? URL.createObjectURL(new Blob([source], { type: SVG_TYPE }))
      : `data:${SVG_TYPE},${encodeURIComponent(source)}`;
  return image
    .decode()
    .then(
      () => image,
      () => null,
    )
    .finally(() => URL.revokeObjectURL(image.src));
}

/** Only an `<img>` can turn SVG into pixels, so this depends on the `img-src` of the page's security policy. */
export async function decodeSvg(bytes: Uint8Array, bounds: Bounds): Promise<Rgba> {
  const fail = (cause: string): never => {
    throw new FormatError('SVG', cause);
  };
  const svg = readSvg(bytes);
  const [fullWidth, fullHeight] = [svg.width ?? bounds.width, svg.height ?? bounds.height];
  if (fullWidth + fullHeight === Infinity) fail('it has no size and no viewBox; pass { width, height }');
  const [width, height] = fitSize(fullWidth, fullHeight, bounds);
  checkSize('SVG', undefined, width, height);
  if (typeof Image === 'undefined')
    fail('drawing it needs a browser page, and cannot be done in Node or a worker');

  const source = svg.sourceAt(width, height);
  let cause = "the page's Content Security Policy forbids drawing it; add blob: or data: to img-src";
  // A policy may allow only one of these. Chromium also hides the pixels of a <foreignObject> from a blob: URL.
  for (const scheme of ['blob:', 'data:']) {
    const image = await loadSvg(source, scheme);
    if (image) {
      const pixels = pixelsOf(image, 'SVG', width, height);
      if (pixels) return pixels;
      cause = 'it has a <foreignObject>, whose pixels this browser does not let scripts read';
      if (scheme === 'blob:') cause += "; add data: to img-src in the page's Content Security Policy";
    } else if (await loadSvg(EMPTY_SVG, scheme)) {
      // A file that is known to be good does load, so the policy is not the cause.
      fail('the file is damaged: it is not well-formed XML');
    }
  }
  return fail(cause);
}

/** Decodes JPEG, GIF, WebP and whatever else the browser knows. The result may still have to be fitted to `bounds`. */
export async function decodeRaster(bytes: Uint8Array<ArrayBuffer>, bounds: Bounds): Promise<Rgba> {
  const format = findBrowserFormat(bytes);
  const name = format?.name ?? 'Image';
  const fail = (cause: string): never => {
    throw new FormatError(name, cause);
  };
  if (typeof createImageBitmap === 'undefined')
    fail('it is not XPM or PNG, and other formats need a browser');
  if (format && !format.isComplete(bytes)) fail('the file is cut off or damaged');
  const image = await createImageBitmap(new Blob([bytes]), { colorSpaceConversion: 'none' }).catch(() =>
    fail(
      format
        ? 'it is damaged, or too large for this browser'
        : 'it is damaged, or is not XPM, PNG or a format that this browser decodes',
    ),
  );
  try {
    let { width, height } = image;
    // A picture that is too large for a pixbuf can still be reduced by the canvas.
    if (`${largestSize(width, height)}` !== `${[width, height]}`)
      [width, height] = fitSize(width, height, bounds);
    checkSize(name, undefined, width, height);
    return pixelsOf(image, name, width, height) ?? fail('this browser does not let scripts read its pixels');
  } finally {
    image.close();
  }
}
