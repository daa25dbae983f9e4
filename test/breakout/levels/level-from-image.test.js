import { expect } from 'chai';
import fc from 'fast-check';
import { Breakout, levelFromImage } from 'gdk-elements/breakout';
import { between } from '../../arbitraries.js';
import { hashOfWalls } from './sample-images.js';

const [RED, BLUE, WHITE, BLACK, CLEAR] = ['d01020ff', '0030c0ff', 'ffffffff', '000000ff', '00000000'].map(
  (hex) => hex.match(/../g).map((byte) => parseInt(byte, 16)),
);

function imageOf(width, height, pixelAt) {
  const data = new Uint8ClampedArray(4 * width * height);
  for (let at = 0; at < width * height; at++) data.set(pixelAt(at % width, Math.floor(at / width)), 4 * at);
  return { width, height, data };
}

/** Antialiased, as a browser draws a page's logo. */
function drawn(width, height, background, draw) {
  const context = new OffscreenCanvas(width, height).getContext('2d');
  context.fillStyle = background;
  context.fillRect(0, 0, width, height);
  draw(context);
  return context.getImageData(0, 0, width, height);
}

function disc(context, color, x, y, radius) {
  context.fillStyle = color;
  context.beginPath();
  context.arc(x, y, radius, 0, 7);
  context.fill();
}

function read(text) {
  const lines = text.split('\n');
  const rows = lines.filter((line) => !line.includes(':'));
  const colors = lines.filter((line) => line.includes(':')).map((line) => line.slice(3));
  return {
    rows,
    colors,
    size: [rows[0].length, rows.length],
    bricks: rows.join('').replaceAll('.', '').length,
  };
}

describe('levelFromImage', () => {
  const SPRITE = ['.aaaaaa.', 'aab..baa', 'a.aaaa.a'];
  const sprite = (zoom, background, inks = { a: RED, b: BLUE }) =>
    imageOf(
      13 * zoom,
      9 * zoom,
      (x, y) => inks[SPRITE[Math.floor(y / zoom) - 2]?.[Math.floor(x / zoom) - 1]] ?? background,
    );
  const SPRITE_TEXT = ['a: #d01020', 'b: #0030c0', ...SPRITE].join('\n');

  for (const [name, background] of Object.entries({ transparent: CLEAR, white: WHITE, black: BLACK })) {
    it(`gives pixel art a brick a pixel, without its ${name} margins`, () => {
      expect(levelFromImage(sprite(1, background))).to.equal(SPRITE_TEXT);
      expect(levelFromImage(sprite(15, background), { columns: 8 })).to.equal(SPRITE_TEXT);
    });
  }

  it('keeps white and black ink on a transparent ground, and ink that is all faint', () => {
    expect(read(levelFromImage(sprite(1, CLEAR, { a: WHITE, b: BLACK }))).colors).to.eql([
      '#ffffff',
      '#000000',
    ]);
    expect(levelFromImage(sprite(1, CLEAR, { a: RED.with(3, 60), b: BLUE.with(3, 60) }))).to.equal(
      SPRITE_TEXT,
    );
  });

  it('sees through the noise in a plain margin', () => {
    const image = sprite(15, WHITE);
    image.data.forEach((value, at) => (image.data[at] = value === 255 ? 255 - ((at * at) % 11) : value));
    expect(levelFromImage(image, { columns: 8 })).to.equal(SPRITE_TEXT);
  });

  it('takes no colour from the fringes of antialiasing', () => {
    for (const radius of [12, 20, 90]) {
      const image = drawn(6 * radius, 4 * radius, 'white', (context) => {
        disc(context, '#d01020', 2 * radius, 2 * radius, radius);
        disc(context, '#0030c0', 3.5 * radius, 2 * radius, radius);
      });
      expect(read(levelFromImage(image)).colors).to.have.members(['#d01020', '#0030c0']);
    }
  });

  it('keeps a round icon round, also where it touches the edges', () => {
    for (const background of ['transparent', 'white']) {
      const image = drawn(200, 200, background, (context) => disc(context, 'teal', 100, 100, 100));
      const { size, bricks } = read(levelFromImage(image));
      expect(size[0]).to.equal(size[1]);
      expect(bricks / size[0] ** 2).to.be.closeTo(Math.PI / 4, 0.04);
    }
  });

  it('keeps lines that are far thinner than a cell', () => {
    const cross = imageOf(500, 500, (x, y) => (x === 250 || y === 250 ? RED : CLEAR));
    expect(read(levelFromImage(cross, { columns: 3 })).rows).to.eql(['.a.', 'aaa', '.a.']);
  });

  it('makes a full wall of one pixel, and of a plain square', () => {
    expect(levelFromImage(imageOf(1, 1, () => RED))).to.equal(`a: #d01020${'\naaaaaaaa'.repeat(8)}`);
    expect(read(levelFromImage(imageOf(90, 90, () => WHITE)))).to.deep.include({
      size: [20, 20],
      bricks: 400,
    });
  });

  it('shows every part of a picture of many colours in a colour near its own', () => {
    const { rows, colors } = read(
      levelFromImage(
        imageOf(256, 256, (x, y) => [x, y, 128, 255]),
        { columns: 16 },
      ),
    );
    for (const [y, row] of rows.entries()) {
      for (const [x, letter] of [...row].entries()) {
        const color = parseInt(colors[parseInt(letter, 36) - 10].slice(1), 16);
        expect(Math.hypot((color >> 16) - 16 * x - 8, ((color >> 8) & 255) - 16 * y - 8)).to.be.below(50);
      }
    }
  });

  it('keeps the proportions for one given side, and stretches to two', () => {
    const sizeFor = (options) =>
      read(
        levelFromImage(
          imageOf(300, 100, () => RED),
          options,
        ),
      ).size;
    expect([{ columns: 30 }, { rows: 4 }, { columns: 5, rows: 9 }].map(sizeFor)).to.eql([
      [30, 10],
      [12, 4],
      [5, 9],
    ]);
  });

  it('gives a playable level for any image that has something in it', () => {
    const pixels = fc.array(
      fc.oneof(fc.constantFrom(CLEAR, WHITE), fc.uint8Array({ minLength: 4, maxLength: 4 })),
      {
        minLength: 1,
        maxLength: 90,
        size: 'max',
      },
    );
    const property = fc.property(
      between(1, 120),
      between(1, 120),
      between(1, 9),
      pixels,
      (width, height, zoom, some) => {
        const image = imageOf(
          width,
          height,
          (x, y) => some[(Math.floor(x / zoom) + 7 * Math.floor(y / zoom)) % some.length],
        );
        image.data[3] = 255;
        const levels = levelFromImage(image);
        const { size, bricks, colors } = read(levels);
        expect(colors.length).to.be.within(1, 26);
        expect(size[0]).to.be.at.most(64);
        expect(size[1]).to.be.at.most(24);
        expect(bricks).to.be.within(1, 440);
        expect(new Breakout({ levels }).bricks).to.have.length(bricks);
      },
    );
    fc.assert(property, { seed: 15, numRuns: 100 });
  });

  // Recorded with the code of commit 072a1dd. Saved games and best scores depend on these walls: never record them again.
  const RELEASED_WALLS = {
    photo: 'ea2f363c',
    noise: '70ec3b9e',
    'noise with alpha': '71702af',
    'pixel art': '4a78061f',
    logo: 'f55abb28',
    specks: '14a71595',
  };
  for (const [kind, hash] of Object.entries(RELEASED_WALLS)) {
    it(`makes the same walls as earlier releases from images of the kind "${kind}"`, () => {
      expect(hashOfWalls(levelFromImage, kind)).to.equal(hash);
    });
  }

  it('names what is wrong with its arguments', () => {
    const image = imageOf(2, 2, () => RED);
    for (const bad of [
      undefined,
      null,
      {},
      'logo.png',
      { ...image, width: 3 },
      { width: 0, height: 0, data: [] },
    ]) {
      expect(() => levelFromImage(bad)).to.throw(TypeError, 'image must have');
    }
    for (const bad of [0, 201, 1.5, NaN, '3']) {
      expect(() => levelFromImage(image, { columns: bad })).to.throw(RangeError, /^columns .* 1 to 200/);
      expect(() => levelFromImage(image, { rows: bad })).to.throw(RangeError, /^rows .* 1 to 200/);
    }
    expect(() => levelFromImage(imageOf(2, 2, () => CLEAR))).to.throw(RangeError, 'transparent');
  });
});
