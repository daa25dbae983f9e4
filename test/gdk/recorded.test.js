import { expect } from 'chai';
import { Font } from 'gdk-elements/gdk';
import { FAMILIES, LIVE_ONLY, scenesOf } from '../../conformance/families.ts';
import { drawWithPackage, hashOf, pictureOf } from '../../conformance/scene.ts';
import * as demo from '../../stories/drawing-area/primitives-demo.ts';
import { canvas, fetchBytes, OWN_FONT_FILE } from './support.js';

const fetchJson = async (name) => (await fetch(`/conformance/${name}`)).json();

describe('pictures recorded from real GDK', () => {
  let font, recorded, knownDifferences;
  before(async () => {
    font = await Font.register(await fetchBytes(OWN_FONT_FILE));
    recorded = await fetchJson('recorded.json');
    knownDifferences = await fetchJson('known-differences.json');
  });

  for (const family of FAMILIES.filter((name) => !LIVE_ONLY.includes(name))) {
    it(`${family}: every scene is GDK's, but for the known differences`, () => {
      const hashes = recorded.hashes[family].split(' ');
      const scenes = scenesOf(family, recorded.seed, recorded.count);
      expect(scenes).to.have.length(hashes.length);
      const differing = scenes
        .map((scene) => [scene.name, hashOf(drawWithPackage(scene))])
        .filter(([, hash], index) => hash !== hashes[index]);
      const known = scenes
        .filter(({ name }) => name in knownDifferences)
        .map(({ name }) => [name, knownDifferences[name].ourHash]);
      expect(differing).to.deep.equal(known);
    });
  }

  it('the primitives demo draws the recorded picture', () => {
    const { pixmap, gc } = canvas(demo.DEMO_WIDTH, demo.DEMO_HEIGHT, { foreground: demo.DEMO_BACKGROUND });
    pixmap.drawRectangle(gc, true, 0, 0, -1, -1);
    demo.drawPrimitives(pixmap, font);
    const expected = knownDifferences['own-primitives']?.ourHash ?? recorded.hashes['own-primitives'];
    expect(hashOf(pictureOf(pixmap))).to.equal(expected);
  });
});
