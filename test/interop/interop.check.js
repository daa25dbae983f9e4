// Checks that other programs read the files that the package writes. It also compares the BDF reader with bdftopcf
// and the colour names with GDK, and runs the tests of the file readers in Node.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { Font, GC, parseColor, Pixbuf, Pixmap, toBitmapData, toPng, toXbm, toXpm } from 'gdk-elements/gdk';

// The same bytes must give the same result in Node as in the browsers, so these files run in both.
Object.assign(globalThis, { describe, it });
await import('../gdk/formats/png.test.js');
await import('../gdk/formats/font-files.test.js');
await import('../gdk/text/charsets.test.js');

const folder = mkdtempSync(join(tmpdir(), 'interop-'));
after(() => rmSync(folder, { recursive: true }));

function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const askGdk = (...args) =>
  JSON.parse(execFileSync('python3', [fileURLToPath(new URL('ask_gdk.py', import.meta.url)), ...args]));

/** Each reader returns the RGBA bytes of a file. */
const READERS = {
  ImageMagick: (path) => [...execFileSync('convert', [path, '-depth', '8', 'rgba:-'])],
  GDK: (path) => askGdk('image', path),
};

/** Clears the colour of transparent pixels, because a reader may give them any colour. */
const visible = (rgba) => Array.from(rgba, (byte, i) => (rgba[i | 3] ? byte : 0));

const NAMES = [
  'logo',
  '',
  '9 lives',
  'short',
  'größe',
  '*/ x; /*',
  'a[] = {"1 1 1 1"};\n#define b',
  'x'.repeat(999),
];
/** One picture for each name. They have odd sizes, and either few colours or many. */
const PICTURES = NAMES.map((name, seed) => {
  const pixbuf = new Pixbuf(1 + 7 * seed, 30 - 4 * seed);
  const byte = seed % 2 ? fc.nat(255) : fc.constantFrom(0, 255);
  pixbuf.data.set(fc.sample(byte, { seed, numRuns: pixbuf.data.length }));
  return { name, pixbuf, ...Pixmap.fromImage(pixbuf) };
});

for (const [reader, read] of Object.entries(READERS)) {
  describe(`${reader} reads`, () => {
    it('XPM, with its transparency', () => {
      for (const { name, pixmap, mask } of PICTURES) {
        const rgba = read(saved('picture.xpm', toXpm(pixmap, { mask, name })));
        assert.deepEqual(visible(rgba), visible(Pixbuf.fromDrawable(pixmap, mask).data), name);
      }
    });

    it('XBM, in which a one is black', () => {
      for (const { name, mask } of PICTURES) {
        const ones = Array.from(mask.getImage(0, 0, -1, -1).data, (byte, i) =>
          i % 4 === 3 ? byte : 255 - byte,
        );
        assert.deepEqual(read(saved('picture.xbm', toXbm(mask, { name }))), ones, name);
      }
    });

    it('PNG with one bit for each pixel', async () => {
      for (const { mask } of PICTURES)
        assert.deepEqual(read(saved('bitmap.png', await toPng(mask))), [...Pixbuf.fromDrawable(mask).data]);
    });

    it('PNG, with alpha and without', async () => {
      for (const { pixbuf, pixmap } of PICTURES) {
        assert.deepEqual(visible(read(saved('alpha.png', await toPng(pixbuf)))), visible(pixbuf.data));
        assert.deepEqual(read(saved('opaque.png', await toPng(pixmap))), [
          ...Pixbuf.fromDrawable(pixmap).data,
        ]);
      }
    });
  });
}

it('ImageMagick reads packed rows with the highest bit first', () => {
  for (const { mask } of PICTURES) {
    const size = `${mask.width} ${mask.height}`;
    // A PBM file is a header, and then rows with the highest bit first.
    const pbm = Buffer.concat([Buffer.from(`P4 ${size}\n`), toBitmapData(mask, { order: 'msb-first' })]);
    const xbm = execFileSync('convert', [saved('picture.pbm', pbm), 'xbm:-']);
    assert.deepEqual(toBitmapData(Pixmap.fromXbm(xbm)), toBitmapData(mask));
  }
});

it('a C compiler takes XPM and XBM under any name', () => {
  for (const { name, pixmap, mask } of PICTURES) {
    const source = saved('picture.c', toXpm(pixmap, { mask, name }) + toXbm(mask, { name }));
    execFileSync('gcc', ['-std=c99', '-pedantic-errors', '-fsyntax-only', source]);
  }
});

it('an untidy BDF file draws as the PCF file that bdftopcf makes of it', async () => {
  const glyph = (code, box, rows) =>
    `STARTCHAR c\nENCODING ${code}\nSWIDTH 500 0\nDWIDTH 13 0\nBBX ${box}\nBITMAP\n${rows}\nENDCHAR\n`;
  const tidy = `STARTFONT 2.1\nFONT untidy\nSIZE 8 75 75\nFONTBOUNDINGBOX 12 4 0 -1
STARTPROPERTIES 3\nFONT_ASCENT 3\nFONT_DESCENT 1\nNOTICE ""\nENDPROPERTIES\nCHARS 2
${glyph(65, '5 3 0 0', '88\nF8\nA8')}${glyph(66, '12 2 1 -1', 'FFF0\n8010')}ENDFONT\n`;
  const drawn = async (file) => {
    const [font, bitmap] = [await Font.register(file), new Pixmap(64, 8, 1)];
    bitmap.drawString(font, new GC(bitmap, { foreground: 1 }), 16, 4, 'AB?A');
    return [font.ascent, font.descent, toXbm(bitmap)];
  };
  for (const [usual, text] of [
    ...['F', 'F80', '0F8', 'FF', 'F8000000', 'f8 ', 'F8\nCOMMENT'].map((row) => ['F8', row]),
    ...['-1 65', '-1', '65 66', '66', '0065', '65;'].map((code) => ['ENCODING 65', `ENCODING ${code}`]),
    ['FFF0', 'FFF'],
    ['FFF0', 'FF'],
    ['DWIDTH 13', 'DWIDTH -6'],
    ['BITMAP', 'ATTRIBUTES 01C0\nBITMAP:'],
    ['NOTICE ""', 'ENCODING "ASCII"'],
    ['NOTICE ""', 'DEFAULT_CHAR 66'],
    ['12 4 0 -1', '65535 65535 0 0'],
  ]) {
    const file = tidy.replace(usual, text);
    const compiled = execFileSync('bdftopcf', [saved('font.bdf', file)], { stdio: 'pipe' });
    assert.deepEqual(await drawn(file), await drawn(compiled), text);
  }
});

it("the colour names are GDK's, but for those that it takes from CSS", () => {
  const database = readFileSync('/usr/share/X11/rgb.txt', 'utf8').matchAll(/^[\d\s]+(\w+)$/gm);
  const ours = new Map();
  const theirs = new Map(Object.entries(askGdk('colors', ...Array.from(database, ([, name]) => name))));
  for (const name of theirs.keys()) ours.set(name, Object.values(parseColor(name)));
  const different = [...theirs.keys()].filter((name) => `${ours.get(name)}` !== `${theirs.get(name)}`);
  assert(theirs.size > 650 && theirs.has('teal'), `GDK knows only ${theirs.size} names`);
  assert.deepEqual(different.sort(), ['gray', 'green', 'grey', 'maroon', 'purple']);
});
