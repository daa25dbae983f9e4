import type { PowerUp } from '../../breakout/power-ups/names.js';

// Each picture is a list of XPM rows, separated by spaces. `.` is transparent, `o` is the body's colour, `+` is a
// highlight, `-` is shade and `#` is ink. `m`, `M` and `w` are lit metal, shaded metal and a glint on metal.

/** A round ball of any size. A shaded ball is lit from the top left. */
export function ballArt(size: number, isShaded: boolean): string {
  const centers = Array.from({ length: size }, (_, index) => (index + 0.5) / size);
  const pixelAt = (x: number, y: number): string => {
    const isWithin = (radius: number, center: number): boolean => Math.hypot(x - center, y - center) < radius;
    if (!isWithin(0.5, 0.5)) return '.';
    if (!isShaded) return 'o';
    return isWithin(0.12, 0.3) ? '+' : isWithin(0.53, 0.38) ? 'o' : '-';
  };
  return centers.map((y) => centers.map((x) => pixelAt(x, y)).join('')).join(' ');
}

/** A pad is stretched to its width by repeating the middle third. */
export const PAD = [
  '..mmmmmm.oooooooooooo.mmmmmm..',
  '.mwwwwwmM++++++++++++Mmwwwwwm.',
  'mwwmmmmmM++++++++++++Mmmmmmwwm',
  'mmmmmmmmMooooooooooooMmmmmmmmm',
  'mmmmmmmmMooooooooooooMmmmmmmmm',
  'mmmmmmmmMooooooooooooMmmmmmmmm',
  'MmmmmmmmMooooooooooooMmmmmmmmM',
  'MMMMMMMMM------------MMMMMMMMM',
  '.MMMMMMMM------------MMMMMMMM.',
  '..MMMMMM.------------.MMMMMM..',
].join(' ');

export const CLASSIC_PAD = 'ooo ooo ooo ooo ooo ooo ooo ooo ooo ooo';

/** The body of a falling power-up. Like a pad, it is stretched to its width. */
export const capsuleArt = (height: number): string =>
  [
    '...++++++...',
    '.++oooooo++.',
    '.+oooooooo+.',
    ...Array<string>(height - 6).fill('oooooooooooo'),
    '.-oooooooo-.',
    '.--oooooo--.',
    '...------...',
  ].join(' ');

/**
 * The icons are three balls, a two-way arrow, an hourglass, a magnet, a bolt, a heart, two darts, a mesh and a bomb.
 * They differ in shape, so that a player needs no colour vision. Each is 8 pixels high and at most 14 wide.
 */
export const ICONS: Record<PowerUp, string> = {
  multi:
    '......##...... .....####..... .....####..... ......##...... .##........##. ####......#### ####......#### .##........##.',
  wide: '...#......#... ..##......##.. .###......###. ############## ############## .###......###. ..##......##.. ...#......#...',
  slow: '########## .#......#. ..######.. ....##.... ....##.... ..##..##.. .#..##..#. ##########',
  sticky: '###....### .......... ###....### ###....### ###....### ####..#### .########. ..######..',
  pierce: '.....### ...####. ..###... .####### #######. ...###.. .####... ###.....',
  life: '.###..###. ########## ########## ########## .########. ..######.. ...####... ....##....',
  laser:
    '..#......#.. .###....###. #####..##### .###....###. .###....###. ............ .###....###. .###....###.',
  net: '############# #..#..#..#..# #..#..#..#..# ############# #..#..#..#..# #..#..#..#..# .###########. .............',
  bomb: '.......##.# ......#.... ..#####.... .#######... ##.######.. #########.. .#######... ..#####....',
};

/** The marks on special bricks: a burst and a question mark. */
export const BRICK_MARKS: Partial<Record<string, string>> = {
  '*': '#..#..# .#.#.#. ..###.. ####### ..###.. .#.#.#. #..#..#',
  '?': '.####. ##..## ....## ..###. ..##.. ...... ..##..',
};

/** The small shapes in the background. Each level takes the next one. */
export const GROUND_MOTIFS = [
  '.#. ### .#.',
  '..#.. .#.#. #...# .#.#. ..#..',
  '.##.... #..#..# ....##.',
  '.##. #..# #..# .##.',
  '#...# .#.#. ..#..',
];

/** The net is stretched across the field. */
export const NET = 'oooooooooooo o...o...o... .o.o.o.o.o.o';
