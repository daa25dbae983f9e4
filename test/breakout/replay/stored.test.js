import { expect } from 'chai';
import { Breakout, verifyReplay } from 'gdk-elements/breakout';

// Replays that earlier releases wrote, with their results. You may add more, but never change one.
const STORED = await (await fetch(new URL('stored.json', import.meta.url))).json();

describe('a stored replay', () => {
  for (const { name, replay, result, upgrades } of STORED) {
    it(`still gives the same result: ${name}`, () => {
      expect(verifyReplay(replay, result.options)).to.deep.include(result);
      expect(Breakout.fromReplay(replay)).to.deep.include({ replay, upgrades });
    });
  }
});
