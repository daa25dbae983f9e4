import { expect } from 'chai';
import { Font } from 'gdk-elements/gdk';
import 'gdk-elements/gdk-drawing-area';
import { FAMILIES, LIVE_ONLY, scenesOf } from './families/families.ts';
import { drawWithPackage, hashOf, pictureOf } from './scene.ts';
import * as demo from '../../stories/drawing-area/shapes/primitives-demo.ts';
import { place } from '../page.js';
import { fetchBytes, OWN_FONT_FILE } from '../gdk/support.js';

const fetchJson = async (name) => (await fetch(`/test/conformance/${name}`)).json();

describe('pictures recorded from real GDK', () => {
  let font, recorded, knownDifferences;
  before(async () => {
    font = await Font.register(await fetchBytes(OWN_FONT_FILE));
    recorded = await fetchJson('recorded.json');
    knownDifferences = await fetchJson('known-differences.json');
  });

  for (const family of FAMILIES.filter((name) => !LIVE_ONLY.includes(name))) {
    it(`${family}: every scene matches GDK, except for the known differences`, () => {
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

  it("the primitives demo, drawn in an expose handler, matches GDK's picture", async () => {
    const area = document.createElement('gdk-drawing-area');
    area.setSize(demo.DEMO_WIDTH, demo.DEMO_HEIGHT);
    area.background = demo.DEMO_BACKGROUND;
    area.addEventListener('expose', () => demo.drawPrimitives(area.window, font));
    const exposed = new Promise((resolve) => area.addEventListener('expose', resolve));
    place('').append(area);
    await exposed;
    expect(hashOf(pictureOf(area.window))).to.equal(recorded.hashes['own-primitives']);
  });
});
