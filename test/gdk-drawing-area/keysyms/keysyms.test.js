import { expect } from 'chai';
import { frames, record, replace } from '../../page.js';
import { mountArea } from '../support.js';

/** Each character, with what GDK 2.24's `gdk_unicode_to_keyval` and `gdk_keyval_name` give for it. */
const CHARACTERS = `A:41:A [:5b:bracketleft é:e9:eacute þ:fe:thorn ÿ:ff:ydiaeresis Ÿ:13be:Ydiaeresis ł:1b3:lstroke
Ł:1a3:Lstroke š:1b9:scaron Š:1a9:Scaron ő:1f5:odoubleacute İ:2a9:Iabovedot ı:2b9:idotless
ğ:2bb:gbreve Œ:13bc:OE œ:13bd:oe ĸ:3a2:kra ŋ:3bf:eng Ŋ:3bd:ENG ə:1000259:schwa
Đ:1d0:Dstroke ệ:1001ec7:ecircumflexbelowdot Ơ:10001a0:Ohorn ф:6c6:Cyrillic_ef
Ф:6e6:Cyrillic_EF ё:6a3:Cyrillic_io Ё:6b3:Cyrillic_IO є:6a4:Ukrainian_ie Ї:6b7:Ukrainian_YI
ђ:6a1:Serbian_dje Љ:6b9:Cyrillic_LJE ў:6ae:Byelorussian_shortu Ғ:1000492:Cyrillic_GHE_bar
ғ:1000493:Cyrillic_ghe_bar ә:10004d9:Cyrillic_schwa α:7e1:Greek_alpha Α:7c1:Greek_ALPHA
ά:7b1:Greek_alphaaccent Ά:7a1:Greek_ALPHAaccent ς:7f3:Greek_finalsmallsigma Ω:7d9:Greek_OMEGA
ϊ:7b5:Greek_iotadieresis ש:cf9:hebrew_shin ך:cea:hebrew_finalkaph ش:5d4:Arabic_sheen
ء:5c1:Arabic_hamza پ:100067e:Arabic_peh ؟:5bf:Arabic_question_mark ก:da1:Thai_kokai
ฟ:dbf:Thai_fofan ๙:df9:Thai_lekkao ա:1000561:Armenian_ayb Ֆ:1000556:Armenian_FE
ა:10010d0:Georgian_an ჰ:10010f0:Georgian_hae カ:4b6:kana_KA ー:4b0:prolongedsound
。:4a1:kana_fullstop ඛ:1000d9b:Sinh_kha €:20ac:EuroSign №:6b0:numerosign —:aa9:emdash
…:aae:ellipsis •:ae6:enfilledcircbullet “:ad2:leftdoublequotemark क:1000915:U0915`;

/** Takes rows of a key event's fields, its keyval and its name. */
function expectKeysyms(area, rows) {
  const events = record(area, 'key-press');
  for (const [init] of rows)
    for (const type of ['keydown', 'keyup']) area.dispatchEvent(new KeyboardEvent(type, init));
  expect(events.map(([, { keyval, name }]) => [keyval, name])).to.eql(rows.map((row) => row.slice(1)));
}

describe('<gdk-drawing-area>: keysyms', () => {
  it('are GDK’s for the characters of every script', async () => {
    const rows = CHARACTERS.split(/\s/).map((entry) => entry.split(':'));
    expectKeysyms(
      await mountArea(),
      rows.map(([key, keyval, name]) => [{ key }, parseInt(keyval, 16), name]),
    );
  });

  it('are never shared by two characters', async () => {
    const area = await mountArea();
    const events = record(area, 'key-press');
    for (let code = 0xa0; code < 0x2020; code++)
      area.dispatchEvent(new KeyboardEvent('keydown', { key: String.fromCodePoint(code) }));
    for (const field of ['keyval', 'name'])
      expect(new Set(events.map(([, detail]) => detail[field])).size, field).to.equal(0x2020 - 0xa0);
  });

  it('are X’s for the other keys', async () => {
    expectKeysyms(await mountArea(), [
      [{ key: ' ' }, 0x20, 'space'],
      [{ key: '😀' }, 0x101f600, 'U0001F600'],
      [{ key: 'Enter' }, 0xff0d, 'Return'],
      [{ key: 'F12' }, 0xffc9, 'F12'],
      [{ key: 'Control', location: 2 }, 0xffe4, 'Control_R'],
      [{ key: 'AltGraph' }, 0xfe03, 'ISO_Level3_Shift'],
      [{ key: '7', location: 3 }, 0xffb7, 'KP_7'],
      [{ key: '+', location: 3 }, 0xffab, 'KP_Add'],
      [{ key: 'ArrowUp', location: 3 }, 0xff97, 'KP_Up'],
      [{ key: 'Unidentified' }, 0xffffff, 'VoidSymbol'],
    ]);
  });

  it('are Meta for Alt with Shift, whatever the browser calls it, and Super for the system’s key', async () => {
    expectKeysyms(await mountArea(), [
      [{ key: 'Meta', code: 'AltLeft', shiftKey: true }, 0xffe7, 'Meta_L'],
      [{ key: 'Alt', code: 'AltRight', location: 2, shiftKey: true }, 0xffe8, 'Meta_R'],
      [{ key: 'Alt', code: 'AltLeft' }, 0xffe9, 'Alt_L'],
      [{ key: 'Meta', code: 'MetaLeft', shiftKey: true }, 0xffeb, 'Super_L'],
    ]);
  });

  it('are guessed for dead keys from their position, and from the layout if the browser reports it', async () => {
    const area = await mountArea();
    expectKeysyms(area, [
      [{ key: 'Dead', code: 'Equal' }, 0xfe51, 'dead_acute'],
      [{ key: 'Dead', code: 'Equal', shiftKey: true }, 0xfe50, 'dead_grave'],
      [{ key: 'Dead', code: 'BracketLeft' }, 0xfe52, 'dead_circumflex'],
      [{ key: 'Dead', code: 'BracketLeft', shiftKey: true }, 0xfe57, 'dead_diaeresis'],
    ]);
    replace(navigator, 'keyboard', { getLayoutMap: async () => new Map([['BracketLeft', '`']]) });
    area.focus();
    await frames();
    expectKeysyms(area, [[{ key: 'Dead', code: 'BracketLeft' }, 0xfe50, 'dead_grave']]);
  });
});
