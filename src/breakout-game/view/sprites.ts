import { ALPHABET } from '../../breakout/levels/alphabet.js';
import { DEFAULT_BALL_SIZE } from '../../breakout/measures.js';
import type { PowerUp } from '../../breakout/power-ups/names.js';
import type { Drop } from '../../breakout/world.js';
import type { Drawable } from '../../gdk/drawable.js';
import { GC } from '../../gdk/gc.js';
import { PlainPixmap as Pixmap } from '../../gdk/plain-pixmap.js';
import { ballArt, capsuleArt, CLASSIC_PAD, ICONS, NET, PAD } from './art.js';
import { BLACK, mix, WHITE, type ColorName, type Palette } from './palette.js';

const MAX_SPRITE_SIZE = 256;

export interface Sprite {
  pixmap: Pixmap;
  mask: Pixmap;
}

/** The colours and sprites that a game is drawn with. */
export interface Look {
  palette: Palette;
  classic: boolean;
  ballSprite?: Sprite;
  padSprite?: Sprite;
}

export const POWER_UP_COLORS: Record<PowerUp, ColorName> = {
  multi: 'cyan',
  wide: 'blue',
  slow: 'yellow',
  sticky: 'green',
  pierce: 'orange',
  life: 'red',
  laser: 'purple',
  net: 'white',
  bomb: 'tough',
};

/** Reads a sprite that the page supplied. Throws if it is not valid XPM, or if it is too large. */
export function readSprite(xpm: string): Sprite {
  const sprite = Pixmap.fromXpm(xpm);
  if (Math.max(sprite.pixmap.width, sprite.pixmap.height) <= MAX_SPRITE_SIZE) return sprite;
  throw new RangeError(`must be at most ${MAX_SPRITE_SIZE} pixels a side`);
}

/** Draws a sprite as the article does: it copies the pixmap, with the mask as the clip. */
export function drawSprite(target: Drawable, gc: GC, { pixmap, mask }: Sprite, x: number, y: number): void {
  gc.setClipMask(mask);
  gc.setClipOrigin(x, y);
  target.drawPixmap(gc, pixmap, 0, 0, x, y, pixmap.width, pixmap.height);
}

function spriteOf(art: string, body: number, metal = body): Sprite {
  const rows = art.split(' ');
  const colors = Object.entries({
    o: body,
    '+': mix(body, WHITE, 0.55),
    '-': mix(body, BLACK, 0.3),
    '#': mix(body, BLACK, 0.85),
    m: metal,
    M: mix(metal, BLACK, 0.35),
    w: WHITE,
  }).map(([key, pixel]) => `${key} c #${pixel.toString(16).padStart(6, '0')}`);
  return Pixmap.fromXpm([
    `${rows[0].length} ${rows.length} ${colors.length + 1} 1`,
    '. c None',
    ...colors,
    ...rows,
  ]);
}

/** Makes a sprite wider or narrower. It keeps both ends and repeats the middle third between them. */
function stretch(sprite: Sprite, width: number): Sprite {
  const stretched = (source: Pixmap): Pixmap => {
    const target = new Pixmap(width, source.height, source.depth);
    const gc = new GC(target);
    const end = Math.min(Math.floor(source.width / 3), width >> 1);
    const middle = source.width - 2 * end;
    for (let x = end; x < width - end; x += middle) target.drawPixmap(gc, source, end, 0, x, 0, middle, -1);
    target.drawPixmap(gc, source, 0, 0, 0, 0, end, -1);
    target.drawPixmap(gc, source, source.width - end, 0, width - end, 0, end, -1);
    return target;
  };
  return { pixmap: stretched(sprite.pixmap), mask: stretched(sprite.mask) };
}

/** Enlarges a sprite by repeating its columns and rows, which keeps its edges sharp. */
function enlarge(sprite: Sprite, factor: number): Sprite {
  const enlarged = (source: Pixmap): Pixmap => {
    const [width, height] = [Math.round(source.width * factor), Math.round(source.height * factor)];
    const target = new Pixmap(width, height, source.depth);
    const gc = new GC(target);
    const sourceOf = (position: number): number => Math.floor(position / factor);
    for (let x = 0; x < width; x++) target.drawPixmap(gc, source, sourceOf(x), 0, x, 0, 1, -1);
    // The rows are spread within the target. Working upwards overwrites no row that is still needed.
    for (let y = height - 1; y > 0; y--) target.drawPixmap(gc, target, 0, sourceOf(y), 0, y, -1, 1);
    return target;
  };
  return { pixmap: enlarged(sprite.pixmap), mask: enlarged(sprite.mask) };
}

/** The sprites of one look. Each is made when it is first needed, and then cached. */
export class Sprites {
  readonly #look: Look;
  readonly #cache = new Map<string, Sprite>();

  constructor(look: Look) {
    this.#look = look;
  }

  /** The page's own sprite is drawn for a ball of the default size, so it grows with the ball. */
  ball(color: number, size: number): Sprite {
    const { classic, ballSprite } = this.#look;
    return this.#cached(`ball ${color} ${size}`, () =>
      ballSprite ? enlarge(ballSprite, size / DEFAULT_BALL_SIZE) : spriteOf(ballArt(size, !classic), color),
    );
  }

  pad(width: number, sticky: boolean): Sprite {
    const { palette, classic, padSprite } = this.#look;
    const color = sticky ? palette.green : palette.pad;
    return this.#cached(`pad ${width} ${color}`, () =>
      stretch(padSprite ?? spriteOf(classic ? CLASSIC_PAD : PAD, color, palette.tough), width),
    );
  }

  capsule({ kind, width, height }: Drop): Sprite {
    return this.#cached(`${kind} ${width}`, () => {
      const color = this.#look.palette[POWER_UP_COLORS[kind]];
      const capsule = stretch(spriteOf(capsuleArt(height), color), width);
      // Only a whole factor keeps the icon's lines even. This is the largest that leaves a rim round it.
      const icon = enlarge(spriteOf(ICONS[kind], color), Math.floor(height / 9));
      const [x, y] = [(width - icon.pixmap.width) >> 1, (height - icon.pixmap.height) >> 1];
      drawSprite(capsule.pixmap, new GC(capsule.pixmap), icon, x, y);
      return capsule;
    });
  }

  /** The icon of a power-up without its capsule, in the capsule's colour. */
  badge(kind: PowerUp): Sprite {
    const color = this.#look.palette[POWER_UP_COLORS[kind]];
    return this.#cached(`badge ${kind}`, () => spriteOf(ICONS[kind].replaceAll('#', 'o'), color));
  }

  net(width: number): Sprite {
    return this.#cached(`net ${width}`, () => stretch(spriteOf(NET, this.#look.palette.cyan), width));
  }

  /** One of the block letters. Each of its blocks is `scale` pixels wide. */
  letter(character: string, color: number, scale: number): Sprite {
    return this.#cached(`${character} ${color} ${scale}`, () =>
      enlarge(spriteOf((ALPHABET[character] as string).replaceAll('#', 'o'), color), scale),
    );
  }

  #cached(key: string, make: () => Sprite): Sprite {
    const sprite = this.#cache.get(key) ?? make();
    this.#cache.set(key, sprite);
    return sprite;
  }
}
