import { expect } from 'chai';
import fc from 'fast-check';
import { between } from '../../arbitraries.js';
import { canvas, pixelsOf } from '../support.js';

const DEGREE = 64;
const FULL_TURN = 360 * DEGREE;
const LARGEST = 65535;
const SIZE = 28;
const INK = { 0: '.', 0xffffff: '#', 0x0000ff: 'o' };

/** Draws one arc on black: `#` is the foreground, `o` the background and `.` untouched. */
function draw([x, y, width, height, angle1, angle2], pen = {}, size = SIZE) {
  const { pixmap, gc } = canvas(size, size, { background: 'blue', function: pen.function });
  gc.setLineAttributes(pen.width ?? 0, pen.style ?? 'solid', pen.cap ?? 'butt', 'miter');
  gc.setDashes(pen.offset ?? 0, pen.dashes ?? [4, 4]);
  pixmap.drawArc(gc, pen.filled ?? false, x, y, width, height, angle1, angle2);
  return pixelsOf(pixmap)
    .map((pixel) => INK[pixel] ?? '?')
    .join('')
    .match(new RegExp(`.{${size}}`, 'g'));
}

/** The rows of a drawing that holds only `picture`, with its corner at `left`, `top`. */
function placed(picture, left = 0, top = 0) {
  const rows = picture.trim().split(/\s+/);
  return Array.from({ length: SIZE }, (_, y) => ('.'.repeat(left) + (rows[y - top] ?? '')).padEnd(SIZE, '.'));
}

/** Each `arc` is a width, a height and two angles in degrees; each picture is real GDK's. */
const RULES = [
  {
    rule: 'counts centres on the top and left of a disc, but not on its bottom and right',
    arc: [6, 6, 0, 360],
    pen: { filled: true },
    corner: [0, 0],
    picture: `
      ...#..
      .#####
      .#####
      ######
      .#####
      .#####`,
  },
  {
    rule: 'takes angles on the circle before it is stretched',
    arc: [14, 6, 0, 45],
    pen: { filled: true },
    corner: [10, 1],
    picture: `
      ..#.
      ####`,
  },
  {
    rule: 'fills a slice of more than half a turn',
    arc: [8, 8, 45, 270],
    pen: { filled: true },
    corner: [0, 0],
    picture: `
      ....#..
      ..#####
      .#####.
      .####..
      ####...
      .####..
      .#####.
      ..#####`,
  },
  {
    rule: 'ends a slice above the centre a full pixel short of it',
    arc: [9, 9, 16, 113],
    pen: { filled: true },
    corner: [2, 1],
    picture: `
      ######.
      .######
      ..#####`,
  },
  {
    rule: 'rounds the slope of a slice’s edge',
    arc: [15, 3, 135, -135],
    pen: { filled: true },
    corner: [6, 1],
    picture: `
      #########`,
  },
  {
    rule: 'settles midpoint ties of a thin ellipse',
    arc: [5, 5, 0, 360],
    pen: {},
    corner: [0, 0],
    picture: `
      ..##..
      .#..#.
      #....#
      #....#
      .#..#.
      ..##..`,
  },
  {
    rule: 'keeps the pixels beside a thin ellipse’s top level with it',
    arc: [2, 6, 0, 360],
    pen: {},
    corner: [0, 0],
    picture: `
      ###
      #.#
      #.#
      #.#
      #.#
      #.#
      ###`,
  },
  {
    rule: 'ends a thin arc at the row or column of its angle',
    arc: [13, 7, 20, 100],
    pen: {},
    corner: [4, 0],
    picture: `
      ######...
      ......##.
      ........#`,
  },
  {
    rule: 'takes the sine of 30 degrees as just under a half',
    arc: [12, 12, 0, 30],
    pen: {},
    corner: [12, 4],
    picture: `
      #
      #
      #`,
  },
  {
    rule: 'mirrors thin ends on different diagonals',
    arc: [13, 13, 45, 90],
    pen: {},
    corner: [3, 0],
    picture: `
      ..####..
      ##....##`,
  },
  {
    rule: 'gives a pixel on an axis to the quadrant that starts there',
    arc: [8, 8, 90, 80],
    pen: {},
    corner: [0, 0],
    picture: `
      ...##
      .##..
      .#...
      #....`,
  },
  {
    rule: 'draws a thin arc of no extent as one pixel',
    arc: [8, 8, 0, 0],
    pen: {},
    corner: [8, 4],
    picture: `
      #`,
  },
  { rule: 'draws no thin arc of no size', arc: [0, 0, 0, 360], pen: {}, corner: [0, 0], picture: `` },
  {
    rule: 'goes twice over a thin arc of no height, which XOR shows',
    arc: [6, 0, 0, 360],
    pen: { function: 'xor' },
    corner: [0, 0],
    picture: `
      #.....#`,
  },
  {
    rule: 'swaps the side pixels of a flat thin ellipse',
    arc: [20, 3, 180, -180],
    pen: { style: 'double-dash' },
    corner: [0, 0],
    picture: `
      ...oo####oooo####o.
      #oo...............o
      ###................`,
  },
  {
    rule: 'counts thin dashes in pixels, clockwise for a negative extent',
    arc: [10, 6, 90, -270],
    pen: { style: 'double-dash', dashes: [3, 2] },
    corner: [0, 0],
    picture: `
      .....###...
      ........oo.
      ..........#
      o.........#
      #.........#
      .##.....oo.
      ...oo###...`,
  },
  {
    rule: 'loses a pixel where thin dashes close in the second quadrant',
    arc: [10, 10, 150, 360],
    pen: { style: 'on-off-dash', dashes: [255, 1] },
    corner: [0, 0],
    picture: `
      ...#####...
      ..#.....#..
      .........#.
      #.........#
      #.........#
      #.........#
      #.........#
      #.........#
      .#.......#.
      ..#.....#..
      ...#####...`,
  },
  {
    rule: 'starts thin dashes a pixel early where they close in the first',
    arc: [13, 13, 87, 333],
    pen: { style: 'double-dash' },
    corner: [0, 0],
    picture: `
      .....##.......
      ...o#....##...
      ..o........#..
      .o..........o.
      o............o
      #............o
      #............o
      #............#
      #............#
      o............#
      .o..........#.
      ..o........o..
      ...o#....oo...
      .....###o.....`,
  },
  {
    rule: 'lets odd thin dashes show over even ones',
    arc: [8, 0, 0, 360],
    pen: { style: 'double-dash', dashes: [1, 3] },
    corner: [0, 0],
    picture: `
      #ooo#ooo#`,
  },
  {
    rule: 'cuts a wide arc along its normals',
    arc: [14, 6, 20, 110],
    pen: { width: 3 },
    corner: [3, -1],
    picture: `
      #########...
      ###########.
      ############
      #.......###.`,
  },
  {
    rule: 'sweeps a wide pen past the centre',
    arc: [2, 2, 126, -92],
    pen: { width: 9 },
    corner: [-1, -4],
    picture: `
      #####..
      ######.
      #######
      .####..
      ..##...
      .......
      .##....
      ####...
      .###...`,
  },
  {
    rule: 'parts quadrants left of the centre on the row that touches the inner edge',
    arc: [7, 7, 45, 45],
    pen: { width: 4 },
    corner: [3, -1],
    picture: `
      .###
      .###
      .##.
      ##..`,
  },
  {
    rule: 'makes a round cap half a polygon',
    arc: [4, 4, 272, 239],
    pen: { width: 3, cap: 'round' },
    corner: [-1, -1],
    picture: `
      ..###..
      .#####.
      #######
      .##.###
      ...####
      ..####.
      ...##..`,
  },
  {
    rule: 'makes a projecting cap half a square',
    arc: [8, 6, 30, 0],
    pen: { width: 3, cap: 'projecting' },
    corner: [6, 0],
    picture: `
      .##.
      ###.
      ####
      .#..`,
  },
  {
    rule: 'gives a full turn no caps',
    arc: [8, 6, 30, 360],
    pen: { width: 3, cap: 'projecting' },
    corner: [-1, -1],
    picture: `
      ...#####...
      .#########.
      .#########.
      ####...####
      ###.....###
      ####...####
      .#########.
      .#########.
      ...#####...`,
  },
  {
    rule: 'draws a wide arc of no height as a bar, with caps facing apart',
    arc: [1, 0, 90, -180],
    pen: { width: 3, cap: 'projecting' },
    corner: [-1, -1],
    picture: `
      ###
      ###
      ###`,
  },
  {
    rule: 'draws only the caps of a wide arc of no size',
    arc: [0, 0, 0, 90],
    pen: { width: 3, cap: 'round' },
    corner: [-1, -1],
    picture: `
      ###
      ###
      ###`,
  },
  {
    rule: 'reads an empty wide arc at 360 degrees as a full turn',
    arc: [6, 4, 360, 0],
    pen: { width: 1 },
    corner: [0, 0],
    picture: `
      .#####.
      ##...##
      #.....#
      ##...##
      .#####.`,
  },
  {
    rule: 'measures wide dashes along the ellipse',
    arc: [16, 8, 0, 360],
    pen: { width: 2, style: 'on-off-dash', dashes: [5, 3] },
    corner: [-1, -1],
    picture: `
      .........#........
      ......#####...#...
      ..#...###.#...###.
      .###...........###
      .##.............##
      ##................
      .##...............
      ...............##.
      .....####...#####.
      ....#####...###...`,
  },
  {
    rule: 'caps every on-off dash',
    arc: [14, 14, 0, 180],
    pen: { width: 3, cap: 'round', style: 'on-off-dash', dashes: [3, 6] },
    corner: [-1, -1],
    picture: `
      ......#####......
      ......######.....
      ......######.....
      ..#..............
      .###..........##.
      .###.........###.
      ###...........###
      ###...........###
      .##...........###
      ..............###`,
  },
  {
    rule: 'caps double dashes only at the arc’s ends',
    arc: [12, 12, 10, 160],
    pen: { width: 3, cap: 'projecting', style: 'double-dash' },
    corner: [-1, -1],
    picture: `
      .....###oo.....
      ...#####oooo...
      ..oo####oooo#..
      .oooo.....o###.
      .ooo.......###.
      #oo.........###
      ###.........###
      ###.........###`,
  },
  {
    rule: 'paints four pixels of some whole thin circles twice',
    arc: [4, 4, 0, 360],
    pen: { function: 'xor' },
    corner: [0, 0],
    picture: `
      .###.
      .....
      #...#
      .....
      .###.`,
  },
  {
    rule: 'parts left and right at a pixel where the inner edge just crosses the axis',
    arc: [1, 6, 0, 90],
    pen: { width: 1 },
    corner: [0, 0],
    picture: `
      .#
      ##
      ##`,
  },
  {
    rule: 'keeps the centre’s row from an upper quadrant that barely crosses it',
    arc: [10, 2, 0, 90],
    pen: { width: 2 },
    corner: [5, -1],
    picture: `
      #.....
      ######`,
  },
  {
    rule: 'gives that row to an upper quadrant that reaches the next',
    arc: [2, 2, 0, 45],
    pen: { width: 9 },
    corner: [-2, -2],
    picture: `
      ......##.
      .....####
      ....#####
      #########
      ##.......`,
  },
  {
    rule: 'cuts every quadrant at the mirror images of the ends',
    arc: [8, 8, 0, 135],
    pen: { width: 10 },
    corner: [-2, -5],
    picture: `
      ......#........
      ..#########....
      .###########...
      #############..
      .#############.
      ..#############
      ...############
      ....###########
      .....##########`,
  },
  {
    rule: 'trims caps to the arc’s box with a function that reads its target',
    arc: [14, 14, 3, 60],
    pen: { width: 4, cap: 'projecting', function: 'xor' },
    corner: [8, -1],
    picture: `
      .###....
      .####...
      ######..
      .######.
      ..######
      ...#####
      ....####
      ....####
      .....###
      .....###`,
  },
];

const angles = fc.oneof(
  between(-FULL_TURN, FULL_TURN),
  between(-8, 8).map((eighths) => eighths * 45 * DEGREE),
);
const sides = fc.oneof(between(0, 4), between(0, 40));
const arcs = fc.tuple(between(-12, 20), between(-12, 20), sides, sides, angles, angles);
const pensOf = (width, filled = fc.constant(false)) =>
  fc.record({
    filled,
    width,
    style: fc.constantFrom('solid', 'on-off-dash', 'double-dash'),
    cap: fc.constantFrom('not-last', 'butt', 'round', 'projecting'),
    offset: between(0, 9),
    dashes: fc.array(between(1, 9), { minLength: 1, maxLength: 3 }),
  });
const pens = pensOf(fc.oneof(fc.constant(0), between(1, 16)), fc.boolean());
const holds = (...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: 300 });

describe('arcs', () => {
  describe('as GDK', () => {
    for (const { rule, arc, pen, corner, picture } of RULES)
      it(rule, () => {
        const [width, height, start, extent] = arc;
        const drawn = draw([6, 6, width, height, start * DEGREE, extent * DEGREE], pen);
        expect(drawn).to.deep.equal(placed(picture, 6 + corner[0], 6 + corner[1]));
      });

    it('draws a thin ellipse of more than 800 pixels with width 1, but not a thin circle', () => {
      const shoulder = (width, height, pen) => draw([-104, -104, width, height, 0, FULL_TURN], pen);
      expect(shoulder(801, 799)).to.deep.equal(shoulder(801, 799, { width: 1 }));
      expect(shoulder(800, 799)).not.to.deep.equal(shoulder(800, 799, { width: 1 }));
      expect(shoulder(801, 801)).not.to.deep.equal(shoulder(801, 801, { width: 1 }));
    });
  });

  describe('of any shape', () => {
    it('paints no pixel twice when wide or filled', () =>
      holds(arcs, pensOf(between(1, 16), fc.boolean()), (arc, pen) => {
        expect(draw(arc, { ...pen, function: 'xor' })).to.deep.equal(draw(arc, { ...pen, function: 'or' }));
      }));

    it('has the same pixels wherever the drawable ends', () =>
      holds(arcs, pens, fc.constantFrom('copy', 'xor'), ([x, y, ...rest], pen, name) => {
        // XOR shows whether a whole thin circle lay inside the drawable, in GDK too.
        fc.pre(name === 'copy' || pen.width > 0 || rest[0] !== rest[1]);
        const whole = draw([x + 24, y + 24, ...rest], { ...pen, function: name }, 96);
        const part = whole.slice(24, 24 + SIZE).map((row) => row.slice(24, 24 + SIZE));
        expect(draw([x, y, ...rest], { ...pen, function: name })).to.deep.equal(part);
      }));

    it('stops at a full turn', () =>
      holds(arcs, pens, fc.constantFrom(FULL_TURN + 1, -30000, 1e9, -1e300), (arc, pen, extent) => {
        const start = arc.slice(0, 5);
        expect(draw([...start, extent], pen)).to.deep.equal(
          draw([...start, Math.sign(extent) * FULL_TURN], pen),
        );
      }));

    it('is the same any number of turns later', () =>
      holds(arcs, pens, between(-1e9, 1e9), ([x, y, width, height, start, extent], pen, turns) => {
        fc.pre(extent !== 0);
        const later = draw([x, y, width, height, start + turns * FULL_TURN, extent], pen);
        expect(later).to.deep.equal(draw([x, y, width, height, start, extent], pen));
      }));

    it('fills the rest of the ellipse with the rest of the turn', () =>
      holds(arcs, between(1, FULL_TURN - 1), ([x, y, width, height, start], extent) => {
        const slice = (from, turn) => draw([x, y, width, 2 * height, from, turn], { filled: true }).join('');
        const [first, second] = [slice(start, extent), slice(start + extent, FULL_TURN - extent)];
        const both = [...first].map((pixel, i) => (pixel === second[i] ? '.' : '#'));
        expect(both.join('')).to.equal(slice(0, FULL_TURN));
      }));

    it('does not depend on the last bit of the engine’s Math functions', () => {
      const names = ['sin', 'cos', 'asin', 'atan2', 'cbrt'];
      const exact = Object.fromEntries(names.map((name) => [name, Math[name]]));
      holds(arcs, pens, fc.constantFrom(1 + Number.EPSILON, 1 - Number.EPSILON), (arc, pen, error) => {
        const expected = draw(arc, pen);
        try {
          for (const name of names) Math[name] = (...values) => exact[name](...values) * error;
          expect(draw(arc, pen)).to.deep.equal(expected);
        } finally {
          Object.assign(Math, exact);
        }
      });
    });
  });

  describe('of the largest size', () => {
    const top = (height) => [14 - (LARGEST >> 1), 10, LARGEST, height, 0, FULL_TURN];
    const rows = (first, count) => placed(`${'#'.repeat(SIZE)} `.repeat(count), 0, first);

    it('shows the part that is in view', () => {
      expect(draw(top(LARGEST), { filled: true })).to.deep.equal(rows(11, SIZE));
      expect(draw(top(LARGEST))).to.deep.equal(rows(10, 1));
      expect(draw(top(40000), { width: 5 })).to.deep.equal(rows(8, 5));
      expect(draw(top(LARGEST), { width: LARGEST })).to.deep.equal(rows(0, SIZE));
      expect(draw([5, 5, 3, 2, 0, FULL_TURN], { width: LARGEST })).to.deep.equal(rows(0, SIZE));
    });

    it('dashes it, however short the dashes', () => {
      for (const width of [0, 1, LARGEST]) {
        const row = draw(top(LARGEST), { width, style: 'double-dash', dashes: [1] })[10];
        expect(row)
          .to.match(/^[#o]+$/)
          .and.contain('#')
          .and.contain('o');
      }
      const capped = { width: LARGEST, style: 'on-off-dash', cap: 'round', dashes: [1] };
      expect(draw(top(40000), capped)).to.deep.equal(rows(0, SIZE));
    });

    it('shows nothing from far away', () => {
      for (const far of [1e9, -1e9, 2 ** 53, -Number.MAX_VALUE])
        for (const pen of [
          { filled: true },
          {},
          { width: LARGEST, style: 'on-off-dash', cap: 'round', dashes: [200] },
        ]) {
          expect(draw([far, 0, LARGEST, LARGEST, far, far], pen)).to.deep.equal(placed(''));
          expect(draw([0, far, LARGEST, 9, far, far], pen)).to.deep.equal(placed(''));
        }
    });
  });
});
