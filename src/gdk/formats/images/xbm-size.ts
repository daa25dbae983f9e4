// Works out the size of a C array's picture from the header's constants and comments, and from the array's length.
import type { CArray, CHeader } from './c-header.js';

/** A size that the header suggests. */
export interface Candidate {
  width: number;
  height: number;
  /** Where in the header it is given, and where its height is if that has a constant of its own. */
  offset: number;
  heightOffset?: number;
  /** If the size is only a guess, this names what it was guessed from. */
  doubt?: string;
}

/** A constant that gives a width or a height. */
interface Side {
  name: string;
  /** The other words of its name: `_logo_` for `LOGO_WIDTH`. */
  stem: string;
  /** Whether the stem names a display, as in `SCREEN_WIDTH`. */
  isScreen: boolean;
  value: number;
  offset: number;
}

/** How well each kind of source is trusted. "Fits" means that the size accounts for exactly the array's bytes. */
const RANKS = {
  /** A converter's comment that fits, or constants that fit and have just the array's name. */
  certain: 7,
  /** Constants whose stem is part of the array's name. */
  own: 6,
  /** Other constants that fit, or another comment that fits and is right beside the array. */
  likely: 5,
  /** A converter's comment that does not fit, as when one array holds several pictures. */
  labelled: 4,
  /** The screen's size or a comment further up, if it fits. */
  possible: 3,
  /** A width without a height, whose name does not suggest a picture. */
  unrelated: 2,
  /** The only size in the file, although it does not fit. */
  last: 1,
};

/** Limits the time that it takes to match constants with each other and with arrays. */
export const MAX_NAMES = 4096;

const SCREEN = /^(_(screen|display|disp|oled|lcd|tft|epd|s\w\w?\d{4}))+_$/;
const PICTURE = /^_$|bmp|bitmap|logo|image|img|icon|sprite|pic|xbm/;

/** Splits a name into lower-case words: both `logoWidth` and `LOGO_WIDTH` give `_logo_width_`. */
export function wordsOf(name: string): string {
  return `_${name.replace(/([a-z\d])([A-Z])/g, '$1_$2')}_`.toLowerCase().replace(/[\W_]+/g, '_');
}

function sidesIn(header: CHeader, ending: RegExp): Side[] {
  return header.constants
    .flatMap(({ name, text, offset }) => {
      const words = wordsOf(name);
      const [stem, value] = [words.replace(ending, '_').replace('__', '_'), header.numberOf(text)];
      return stem === words || Number.isNaN(value)
        ? []
        : { name, stem, isScreen: SCREEN.test(stem), value, offset };
    })
    .slice(0, MAX_NAMES);
}

/** Whether the array has the stem as its name, apart from a usual suffix. */
const isNamedAfter = (words: string, stem: string): boolean =>
  words === stem || words.replace(/(bits|bmp|bitmap|data)_$/, '') === stem;

/** `SCREEN_WIDTH` belongs to `screen_bits`, but not to every array with that word, such as `splash_screen`. */
const belongsTo = (words: string, { stem, isScreen }: Side): boolean =>
  stem !== '_' && words.includes(stem) && (!isScreen || isNamedAfter(words, stem));

export class SizeFinder {
  readonly #header: CHeader;
  readonly #widths: Side[];
  readonly #heights: Side[];

  constructor(header: CHeader) {
    this.#header = header;
    this.#widths = sidesIn(header, /(width|_w)_$/);
    this.#heights = sidesIn(header, /(height|_h)_$/);
  }

  /** Whether the header gives a size that is clearly meant for this array. */
  hasOwnSize(array: CArray): boolean {
    const words = wordsOf(array.name);
    return !!array.labelledSize || this.#widths.some((side) => belongsTo(words, side));
  }

  /**
   * Returns the most trusted sizes. There are several if the header is ambiguous, and none if it gives no size.
   * `lengthOf` says how many bytes a picture of some size takes, and `byteCount` is how many the array has.
   */
  find(
    array: CArray,
    given: { width?: number; height?: number },
    byteCount: number,
    lengthOf: (width: number, height: number) => number,
  ): Candidate[] {
    const words = wordsOf(array.name);
    const ranked: (Candidate & { rank: number })[] = [];
    /** `rankOf` returns 0 to drop the candidate. A missing height is worked out from the array's length. */
    const add = (
      size: Omit<Candidate, 'height'> & { height?: number },
      rankOf: (fits: boolean) => number,
    ): void => {
      const width = given.width ?? size.width;
      // Sixteen rows are a whole number of bytes in every bit order.
      const height = given.height ?? size.height ?? (16 * byteCount) / lengthOf(width, 16);
      const isWhole = Number.isInteger(height);
      const fits = isWhole && lengthOf(width, height) === byteCount;
      // Of two sizes with the same rank, one that fits wins, and then one that is given just above the array.
      const isNear = size.offset > array.previousOffset && size.offset < array.itemOffset;
      const [rank, tieBreak] = [rankOf(fits), 2 * Number(fits) + Number(isNear)];
      if (rank && (fits || (given.height ?? size.height) !== undefined))
        ranked.push({ ...size, width, height, rank: rank + tieBreak / 1e6 });
    };

    if (array.labelledSize) add(array.labelledSize, (fits) => (fits ? RANKS.certain : RANKS.labelled));
    for (const size of array.otherSizes)
      add({ ...size, doubt: size.isBeside ? undefined : 'a comment' }, (fits) =>
        fits ? (size.isBeside ? RANKS.likely : RANKS.possible) : 0,
      );

    const widths = this.#widths;
    const arrayWords = this.#header.arrays.slice(0, MAX_NAMES).map(({ name }) => wordsOf(name));
    const freeWidths = widths.filter((side) => !arrayWords.some((each) => belongsTo(each, side)));
    const loneHeights = this.#heights.filter(({ stem }) => !widths.some((side) => side.stem === stem));
    for (const side of widths) {
      const { name, stem, isScreen, value: width, offset } = side;
      // A name may be defined several times under #if, so the nearest height is the partner.
      const [partner] = this.#heights
        .filter((each) => each.stem === stem)
        .sort((a, b) => Math.abs(a.offset - offset) - Math.abs(b.offset - offset));
      const height = (partner ?? loneHeights.find(({ value }) => lengthOf(width, value) === byteCount))
        ?.value;
      const isOwn = belongsTo(words, side);
      const isUnrelated = height === undefined && !given.height && !PICTURE.test(stem);
      const doubt = !isOwn && (isScreen || isUnrelated) ? name : undefined;
      add({ width, height, offset, heightOffset: partner?.offset, doubt }, (fits) => {
        if (isOwn && fits && !isScreen && isNamedAfter(words, stem)) return RANKS.certain;
        // The longer the stem, the more of the array's name it matches.
        if (isOwn) return RANKS.own + stem.length / 1e3;
        if (!fits) return freeWidths.length === 1 && freeWidths[0] === side ? RANKS.last : 0;
        // Almost any array is a whole number of rows of the screen's width, so that alone says nothing.
        if (isScreen) return isUnrelated ? 0 : RANKS.possible;
        return isUnrelated ? RANKS.unrelated : RANKS.likely;
      });
    }
    // The caller's width needs nothing from the header, but a height there is used if it has no width of its own.
    if (given.width)
      for (const height of [undefined, ...loneHeights.map(({ value }) => value)])
        add({ width: given.width, height, offset: array.offset }, (fits) => RANKS.last + (fits ? 0.5 : 0));

    const top = Math.max(...ranked.map(({ rank }) => rank));
    const best = ranked.filter(({ rank }) => rank === top);
    return [...new Map(best.map((size) => [`${size.width} ${size.height}`, size])).values()];
  }
}
