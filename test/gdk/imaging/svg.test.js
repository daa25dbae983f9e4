import { expect } from 'chai';
import { Pixbuf } from 'gdk-elements/gdk';
import { place } from '../../page.js';
import { expectFormatError, pipe, rowsOf, SAVED_AS } from '../support.js';

const RED = 0xff0000ff;
const svg = (attributes, content = '') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`;
const decode = (content, options) => Pixbuf.decode(new Blob([content]), options);
const sizeOf = ({ width, height }) => [width, height];
const HALF = svg('viewBox="0 0 2 1"', '<path d="M1 0h1v1H1" fill="red"/>');
const WITH_HTML = HALF.replace('<path', '<foreignObject width="1" height="1"/><path');

/** Decodes in a frame that has a Content Security Policy, and returns the first row or the error's message. */
async function decodeUnder(policy, source) {
  const frame = document.createElement('iframe');
  frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${policy}">`;
  await new Promise((resolve) => {
    frame.onload = resolve;
    place('').append(frame);
  });
  const gdk = await frame.contentWindow.eval(`import('${location.origin}/src/gdk/index.ts')`);
  return gdk.Pixbuf.decode(new Blob([source])).then(
    (pixbuf) => rowsOf(pixbuf)[0],
    (error) => `${error}`,
  );
}

describe('Pixbuf.decode of an SVG', () => {
  it('has the size that the file gives, in any form', async () => {
    for (const attributes of [
      'viewBox="0 0 24 16"',
      "viewBox = ' -5,5,2.4e1,16.2 '",
      'width="100%" height="100%" viewBox="0 0 24 16"',
      'width="24" viewBox="0 0 3 2"',
      'height="16px" width="auto" viewBox="0 0 3 2"',
      'stroke-width="9" data-a="/> width=\'5\'" width="0.25in"\nheight="12pt" viewBox="0 0 1 1"',
      'width="1.5em" height="4.233mm"',
    ])
      expect(sizeOf(await decode(svg(attributes))), attributes).to.deep.equal([24, 16]);
  });

  it('is read however it was saved', async () => {
    const prolog = `<?xml version="1.0" encoding="UTF-8"?>\n<!-- é <svg width="9" height="9"> it's -->
      <!DOCTYPE svg [ <!ENTITY shape "<g></g>"> <!-- ' --> ]>\n`;
    const files = [
      ...Object.values(SAVED_AS).map((save) => save(prolog + HALF)),
      SAVED_AS['Latin-1'](prolog.replace('UTF-8', 'ISO-8859-2') + HALF),
      HALF.replace(/xmlns=".*?"/, ''),
      HALF.replace('xmlns', 'xmlns:s').replace(/<\/?/g, '$&s:'),
      await pipe(HALF, new CompressionStream('gzip')),
    ];
    for (const [i, file] of files.entries())
      expect(rowsOf(await decode(file)), `${i}`).to.deep.equal([[0, RED]]);
  });

  it('is drawn at the size that is asked for, with sharp edges', async () => {
    for (const source of [HALF, HALF.replace('viewBox="0 0 2 1"', 'width="2" height="1"')])
      expect(rowsOf(await decode(source, { width: 6, height: 9 }))).to.deep.equal(
        Array(3).fill([0, 0, 0, RED, RED, RED]),
      );
    const full = svg('viewBox="0 0 3 2"', '<path d="M0 0h3v2H0" fill="red"/>');
    expect(rowsOf(await decode(full, { width: 4 }))).to.deep.equal(Array(3).fill(Array(4).fill(RED)));
    expect(sizeOf(await decode(svg('viewBox="0 0 90000 30000"'), { height: 2 }))).to.deep.equal([6, 2]);
    expect(sizeOf(await decode(svg(''), { width: 5, height: 2 }))).to.deep.equal([5, 2]);
  });

  it('may have a <foreignObject>', async () => {
    expect(rowsOf(await decode(WITH_HTML))).to.deep.equal([[0, RED]]);
  });

  it('names the cause when it cannot be drawn', async () => {
    for (const [source, cause] of [
      [svg('width="0" height="0"'), 'zero'],
      [svg('viewBox="0 0 0 5"'), 'zero'],
      [svg(''), 'pass { width, height }'],
      [svg('width="20000" height="1"'), '20000'],
      [HALF.slice(0, -3), 'not well-formed XML'],
      ['<!doctype html><html><svg/></html>', 'starts with <html>'],
      [`<?xml version="1.0" encoding="klingon"?>${HALF}`, 'klingon'],
    ])
      await expectFormatError(() => decode(source), undefined, cause);
  });

  it('works under a policy that allows either blob: or data:, and otherwise names what it needs', async () => {
    for (const scheme of ['blob:', 'data:'])
      expect(await decodeUnder(`img-src ${scheme}`, HALF), scheme).to.deep.equal([0, RED]);
    expect(await decodeUnder("img-src 'self'", HALF)).to.match(/^FormatError: .*blob: or data: to img-src/);
  });
});
