import { ALPHABET } from '../../breakout/levels/alphabet.js';
import type { PowerUp } from '../../breakout/options/options.js';
import { DROP_WIDTH } from '../../breakout/power-ups/power-ups.js';
import type { Drawable } from '../../gdk/drawable.js';
import { GC } from '../../gdk/gc.js';
import { PlainPixmap as Pixmap } from '../../gdk/plain-pixmap.js';
import { BALL, CAPSULE, CLASSIC_BALL, CLASSIC_PAD, ICONS, NET, PAD } from './art.js';
import { BLACK, mix, WHITE, type ColorName, type Palette } from './palette.js';

const LARGEST_SIDE = 256;

export interface Sprite {
  pixmap: Pixmap;
  mask: Pixmap;
}

/** How a game looks, apart from what is going on in it. */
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

/** A page's own sprite. Throws if it is no XPM, or too large. */
export function readSprite(xpm: string): Sprite {
  const sprite = Pixmap.fromXpm(xpm);
  if (Math.max(sprite.pixmap.width, sprite.pixmap.height) <= LARGEST_SIDE) return sprite;
  throw new RangeError(`must be at most ${LARGEST_SIDE} pixels a side`);
}

/** As in the article: the pixmap is copied through its mask, with the clip's origin at its corner. */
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

/** Keeps both ends and repeats the middle third between them. */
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

/** The sprites of one look, each made when it is first needed. */
export class Sprites {
  readonly #look: Look;
  readonly #made = new Map<string, Sprite>();

  constructor(look: Look) {
    this.#look = look;
  }

  ball(color: number): Sprite {
    const { classic, ballSprite } = this.#look;
    return ballSprite ?? this.#once(`ball ${color}`, () => spriteOf(classic ? CLASSIC_BALL : BALL, color));
  }

  pad(width: number, sticky: boolean): Sprite {
    const { palette, classic, padSprite } = this.#look;
    const color = sticky ? palette.green : palette.pad;
    return this.#once(`pad ${width} ${color}`, () =>
      stretch(padSprite ?? spriteOf(classic ? CLASSIC_PAD : PAD, color, palette.tough), width),
    );
  }

  capsule(kind: PowerUp): Sprite {
    return this.#once(kind, () => {
      const color = this.#look.palette[POWER_UP_COLORS[kind]];
      const capsule = stretch(spriteOf(CAPSULE, color), DROP_WIDTH);
      const icon = spriteOf(ICONS[kind], color);
      drawSprite(capsule.pixmap, new GC(capsule.pixmap), icon, (DROP_WIDTH - icon.pixmap.width) >> 1, 3);
      return capsule;
    });
  }

  /** The capsule's icon alone, in the capsule's colour. */
  badge(kind: PowerUp): Sprite {
    const color = this.#look.palette[POWER_UP_COLORS[kind]];
    return this.#once(`badge ${kind}`, () => spriteOf(ICONS[kind].replaceAll('#', 'o'), color));
  }

  net(width: number): Sprite {
    return this.#once(`net ${width}`, () => stretch(spriteOf(NET, this.#look.palette.cyan), width));
  }

  /** One of the block letters, `scale` pixels to a block. */
  letter(character: string, color: number, scale: number): Sprite {
    return this.#once(`${character} ${color} ${scale}`, () => {
      const rows = (ALPHABET[character] as string).replaceAll('#', 'o').split(' ');
      const wide = rows.map((row) => row.replace(/./g, '$&'.repeat(scale)));
      return spriteOf(wide.flatMap((row) => Array<string>(scale).fill(row)).join(' '), color);
    });
  }

  #once(key: string, make: () => Sprite): Sprite {
    const sprite = this.#made.get(key) ?? make();
    this.#made.set(key, sprite);
    return sprite;
  }
}
