import { expect } from 'chai';
import { mouse, place, press, replace, takeClock } from '../../page.js';
import { fieldOf, mountGame, playUntil } from '../support.js';

describe('<breakout-game sound>', () => {
  let clock, contexts, notes;
  beforeEach(() => {
    [clock, contexts, notes] = [takeClock(), [], []];
    // An offline context needs no sound card.
    replace(window, 'AudioContext', function () {
      const context = new OfflineAudioContext(1, 8000, 8000);
      const calls = ['resume', 'suspend', 'close'].map((name) => [
        name,
        async () => (context.lastCall = name),
      ]);
      contexts.push(Object.assign(context, Object.fromEntries(calls)));
      return context;
    });
    const { start } = OscillatorNode.prototype;
    replace(OscillatorNode.prototype, 'start', function () {
      notes.push(this);
      start.call(this);
    });
  });

  it('makes no audio before a gesture', async () => {
    replace(navigator, 'userActivation', { hasBeenActive: false });
    const element = await mountGame('sound');
    playUntil(clock, element, () => element.score);
    expect(contexts).to.eql([]);
  });

  for (const attribute of ['attract', 'autoplay']) {
    it(`makes no sound under ${attribute} until the visitor uses the game itself`, async () => {
      const button = place('<button>elsewhere</button>').firstChild;
      const element = await mountGame(`sound seed="1" ${attribute}`);
      await mouse('click', button);
      // Tab only passes through the game.
      await press('Tab');
      await press('Tab');
      playUntil(clock, element, () => element.score);
      expect(contexts).to.eql([]);
      await mouse('click', fieldOf(element));
      playUntil(clock, element, () => notes.length);
    });
  }

  it('makes no sound when it is off', async () => {
    const element = await mountGame();
    await mouse('click', fieldOf(element));
    playUntil(clock, element, () => element.score);
    expect(contexts).to.eql([]);
  });

  for (const name of ['AudioContext', 'OscillatorNode']) {
    it(`continues without sound when ${name} throws`, async () => {
      let tries = 0;
      replace(window, name, function () {
        throw new DOMException(`No device, try ${++tries}`, 'NotSupportedError');
      });
      const element = await mountGame('sound seed="1"');
      await mouse('click', fieldOf(element));
      playUntil(clock, element, () => element.score > 50);
      expect([tries > 0, notes, element.state]).to.eql([true, [], 'playing']);
    });
  }

  it('plays a higher note for each brick of a combo', async () => {
    const pitches = [];
    replace(AudioParam.prototype, 'setValueAtTime', function (value) {
      if (value > 1) pitches.push(value);
      return this;
    });
    const element = await mountGame(
      'sound mode="quest" seed="1" ball-speed="40" pad-width="600" power-ups="none" levels="rrrrrrrrrrrr"',
    );
    const byCombo = new Map();
    element.addEventListener('brick-hit', () => {
      byCombo.set(element.game.combo, pitches.at(-1));
      for (const note of notes.splice(0)) note.dispatchEvent(new Event('ended'));
    });
    await mouse('click', fieldOf(element));
    playUntil(clock, element, () => byCombo.size > 3);
    const heard = [...byCombo.values()];
    expect(heard).to.eql([...new Set(heard)].sort((a, b) => a - b));
  });

  it('makes a short, quiet sound for a brick, and closes its context when removed', async () => {
    const element = await mountGame('sound seed="1"');
    await mouse('click', fieldOf(element));
    playUntil(clock, element, () => element.score);
    const samples = (await contexts[0].startRendering()).getChannelData(0);
    expect([contexts.length, notes.length]).to.eql([1, 1]);
    expect(Math.max(...samples)).to.be.within(0.02, 0.2);
    expect(Math.max(...samples.slice(2000))).to.equal(0);
    element.remove();
    expect(contexts[0].lastCall).to.equal('close');
  });
});
