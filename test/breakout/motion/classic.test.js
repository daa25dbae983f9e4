import { expect } from 'chai';
import { Breakout } from 'gdk-elements/breakout';
import { firstDifference } from '../../conformance/classic-trace.ts';

describe('classic rules', () => {
  it('agree with the original program on every recorded tick', async () => {
    const { body } = await fetch('/test/conformance/classic-traces.json.gz');
    const traces = await new Response(body.pipeThrough(new DecompressionStream('gzip'))).json();
    expect(traces.flatMap(({ ticks }) => ticks)).to.have.length(46_652);
    expect(traces.map(firstDifference).filter(Boolean)).to.eql([]);
  });

  it('keep the pad moving until it is stopped, and turn it at the wall', () => {
    const game = new Breakout({ mode: 'classic', padSpeed: 100 });
    game.goLeft();
    const path = [1, 2, 3, 4].map(() => (game.step(), game.pad.x));
    expect([game.tickMs, ...path]).to.eql([50, 180, 80, 0, 100]);
  });
});
