import { expect } from 'chai';
import { Breakout, verifyReplay } from 'gdk-elements/breakout';

// Replays that releases wrote, with what they came to. Add to them; never change one.
const STORED = await (await fetch(new URL('stored.json', import.meta.url))).json();

describe('a stored replay', () => {
  for (const { name, replay, result, upgrades } of STORED) {
    it(`still comes to the same: ${name}`, () => {
      expect(verifyReplay(replay, result.options)).to.deep.include(result);
      expect(Breakout.fromReplay(replay)).to.deep.include({ replay, upgrades });
    });
  }
});
