import type { PowerUp } from '../../breakout/options/options.js';

// XPM rows, parted by spaces. `.` is clear, `o` the body's colour, `+` a highlight, `-` shade, `#` ink,
// and `m`, `M` and `w` are metal in light, in shade and at a glint.

export const BALL =
  '...oooo... .oooooooo. .o++ooooo. oo++oooooo oooooooooo ooooooooo- ooooooooo- .oooooo--. .-ooo----. ...----...';

export const CLASSIC_BALL =
  '...oooo... .oooooooo. .oooooooo. oooooooooo oooooooooo oooooooooo oooooooooo .oooooooo. .oooooooo. ...oooo...';

/** Pads are stretched by repeating their middle third. */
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

export const CAPSULE = [
  '...++++++...',
  '.++oooooo++.',
  '.+oooooooo+.',
  ...Array<string>(8).fill('oooooooooooo'),
  '.-oooooooo-.',
  '.--oooooo--.',
  '...------...',
].join(' ');

/** Three balls, a two-way arrow, an hourglass, a magnet, a bolt, a heart, two darts, a mesh and a bomb: told apart by shape alone. */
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

/** A burst and a question mark. */
export const BRICK_MARKS: Partial<Record<string, string>> = {
  '*': '#..#..# .#.#.#. ..###.. ####### ..###.. .#.#.#. #..#..#',
  '?': '.####. ##..## ....## ..###. ..##.. ...... ..##..',
};

export const GROUND_MOTIFS = [
  '.#. ### .#.',
  '..#.. .#.#. #...# .#.#. ..#..',
  '.##.... #..#..# ....##.',
  '.##. #..# #..# .##.',
  '#...# .#.#. ..#..',
];

/** Stretched across the field. */
export const NET = 'oooooooooooo o...o...o... .o.o.o.o.o.o';
