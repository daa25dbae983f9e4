import { expect } from 'chai';
import { Font } from 'gdk-elements/gdk';
import { expectFormatError } from '../support.js';
import { tiny } from './support.js';

const register = (name) => Font.register(tiny(name));
const exactly = (name) => Font.load(name, { fallback: false });

describe("X's standard aliases", () => {
  const ALIASES = {
    '5x7': '-Misc-Fixed-Medium-R-Normal--7-70-75-75-C-50-ISO8859-1',
    '7x13': '-Misc-Fixed-Medium-R-Normal--13-120-75-75-C-70-ISO8859-1',
    '7x13euro': '-Misc-Fixed-Medium-R-Normal--13-120-75-75-C-70-ISO8859-15',
    '9x15': '-Misc-Fixed-Medium-R-Normal--15-140-75-75-C-90-ISO10646-1',
    '9X15Bold': '-Misc-Fixed-Bold-R-Normal--15-140-75-75-C-90-ISO8859-1',
    '8x16': '-Sony-Fixed-Medium-R-Normal--16-120-100-100-C-80-ISO8859-1',
    variable: '-Adobe-Helvetica-Bold-R-Normal--12-120-75-75-P-70-ISO8859-1',
  };
  for (const [alias, name] of Object.entries(ALIASES)) {
    it(`finds ${alias}`, async () => {
      const font = await register(name);
      expect(exactly(alias)).to.equal(font);
    });
  }

  it('prefers Latin-1, and then Unicode, to a charset that was registered earlier', async () => {
    for (const charset of ['KOI8-R', 'ISO10646-1', 'ISO8859-1']) {
      const font = await register(`-Misc-Fixed-Medium-R-SemiCondensed--13-120-75-75-C-60-${charset}`);
      for (const name of ['fixed', '6x13']) expect(exactly(name), `${name} ${charset}`).to.equal(font);
    }
  });

  it('finds a cell size without an X alias only as a fallback', async () => {
    const font = await register('-Misc-Fixed-Medium-R-Normal--18-120-100-100-C-90-ISO8859-1');
    expect(exactly('9x18')).to.equal(null);
    expect(Font.load('9x18')).to.equal(font);
  });
});

describe('Font.registerAliases', () => {
  it('reads comments, quotes, patterns and chains, before or after the font', async () => {
    Font.registerAliases('! comment\r\n\r\nSong\t"-isas-song ti-*"\r\n"my font" song\r\n');
    const font = await register('-ISAS-Song Ti-Medium-R-Normal--16-160-72-72-C-160-GB2312.1980-0');
    for (const name of ['song', 'My Font', 'my f*']) expect(exactly(name), name).to.equal(font);
  });

  it('gives null for a cycle of aliases', () => {
    Font.registerAliases('hen egg\negg hen');
    expect(exactly('hen')).to.equal(null);
  });

  it('names a bad line, and keeps none of the file', async () => {
    await register('target');
    await expectFormatError(() => Font.registerAliases('good target\nalone'), 2, 'expected two names');
    expect(exactly('good')).to.equal(null);
  });
});

describe('font descriptions', () => {
  it('finds the registered font of that family and style that is nearest in size', async () => {
    const fonts = [];
    for (const style of [
      'Medium-R-Normal--14',
      'Medium-R-Normal--17',
      'Bold-R-Normal--17',
      'Bold-I-Normal--17',
    ])
      fonts.push(await register(`-B&H-Lucida Bright-${style}-120-75-75-P-70-ISO8859-1`));
    const found = ['14px', '12', 'Bold 12', 'Bold Italic 12', '40'].map((end) =>
      exactly(`Lucida Bright ${end}`),
    );
    expect(found.map((font) => fonts.indexOf(font))).to.deep.equal([0, 1, 2, 3, -1]);
  });

  it('gives a substitute font the requested size and weight', () => {
    const widthIn = (name) => Font.load(name).stringWidth('Some letters');
    expect(widthIn('Sans 24') / widthIn('Sans 8')).to.be.within(2.6, 3.4);
    expect(widthIn('Sans 32px')).to.equal(widthIn('Sans 24'));
    expect(widthIn('Sans Bold 24')).to.be.above(widthIn('Sans 24'));
  });
});

describe('the fallback', () => {
  it('adds a warning, and can be turned off', () => {
    expect(Font.load('nowhere').warnings.join()).to.contain('no registered font fits "nowhere"');
    expect(exactly('nowhere')).to.equal(null);
    expect(() => Font.load('fixed', { fallback: 'no' })).to.throw(
      TypeError,
      'fallback must be true or false',
    );
  });
});
