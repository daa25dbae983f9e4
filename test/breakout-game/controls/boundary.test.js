import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { centerOf } from '../../breakout/support.js';
import { afterTest, frames, hold, mouse, place, press, release, takeClock, until } from '../../page.js';
import { controlOf, fieldOf, mountGame, partOf } from '../support.js';

const KEYS = ['keydown', 'keypress', 'keyup'];
const PRESSES = ['pointerdown', 'mousedown', 'pointerup', 'mouseup'];

/** Collects the key of each key event that reaches `target`, and the type of any other event. */
function listen(target, types, options) {
  const heard = [];
  const controller = new AbortController();
  afterTest(() => controller.abort());
  for (const type of types)
    target.addEventListener(type, ({ key }) => heard.push(key ?? type), {
      ...options,
      signal: controller.signal,
    });
  return heard;
}

async function mountPlaying(attributes) {
  const element = await mountGame(attributes);
  element.focus();
  element.start();
  await frames();
  return element;
}

/** Sends an event from the field, and returns whether it reached the page and whether it was cancelled. */
function send(element, event) {
  const heard = listen(document, [event.type]);
  fieldOf(element).dispatchEvent(event);
  return { reachedPage: heard.length > 0, cancelled: event.defaultPrevented };
}

const BUBBLING = { bubbles: true, composed: true, cancelable: true };

describe('<breakout-game>: input that the game uses', () => {
  let clock;
  beforeEach(() => (clock = takeClock()));

  it('stops keys at the element, whose own listeners still get them', async () => {
    const element = await mountGame();
    const [page, own] = [listen(document, KEYS), listen(element, ['keydown'])];
    const keys = [' ', 'ArrowLeft', 'd', 'p', 'Enter', 'Escape'];
    element.focus();
    for (const key of keys) await press(key === ' ' ? 'Space' : key);
    expect([page, own, element.state]).to.eql([[], keys, 'paused']);
  });

  it('stops the keys that operate its buttons and its menu', async () => {
    const element = await mountGame();
    const page = listen(document, [...KEYS, 'click']);
    partOf(element, 'menu-button').focus();
    await press('Enter');
    controlOf(element, 'Off').control.focus();
    await press('ArrowRight');
    expect([page, controlOf(element, 'On').control.checked]).to.eql([[], true]);
  });

  it('leaves other keys to the page, and an Escape that has nothing to pause', async () => {
    const element = await mountGame();
    const page = listen(document, ['keydown', 'keyup']);
    element.focus();
    for (const key of ['Escape', 's', '1']) await press(key);
    expect(page).to.eql(['Escape', 'Escape', 's', 's', '1', '1']);
  });

  it('cancels the Escape that pauses before a capturing listener on the document sees it', async () => {
    const element = await mountPlaying();
    const cancelled = [];
    const note = (event) => cancelled.push(event.defaultPrevented);
    document.addEventListener('keydown', note, true);
    afterTest(() => document.removeEventListener('keydown', note, true));
    await press('Escape');
    expect(element.state).to.equal('paused');
    await press('Escape');
    expect(cancelled).to.eql([true, false]);
  });

  it('stops the click that launches, and does not follow a link around the game', async () => {
    const element = place('<a href="#followed"><breakout-game></breakout-game></a>').firstChild.firstChild;
    await frames();
    const [page, own] = [listen(document, [...PRESSES, 'click']), listen(element, ['click'])];
    await mouse('click', fieldOf(element));
    // The press could have been the start of a swipe, so the page gets it and its release.
    expect([page, own, location.hash, element.state]).to.eql([PRESSES, ['click'], '', 'playing']);
  });

  it('takes clicks when a draggable drawer around it captures the pointer', async () => {
    const element = await mountGame();
    element.parentNode.onpointerdown = ({ target, pointerId }) => target.setPointerCapture(pointerId);
    const [page, own] = [listen(document, ['click']), listen(element, ['click'])];
    await mouse('click', partOf(element, 'menu-button'));
    await mouse('click', controlOf(element, 'Hard'));
    expect(controlOf(element, 'Hard').control.checked).to.equal(true);
    await mouse('click', controlOf(element, 'Close'));
    await mouse('click', fieldOf(element));
    expect([element.state, page, own.length]).to.eql(['playing', [], 4]);
  });

  it('stops the mouse during play', async () => {
    const element = await mountPlaying();
    await mouse('move', fieldOf(element));
    const page = listen(document, [...PRESSES, 'pointermove', 'mousemove', 'click']);
    await mouse('move', fieldOf(element), 0.3);
    await mouse('click', fieldOf(element), 0.2);
    expect(page).to.eql([]);
  });

  it('lets a drag that began in the page pass over the game and end there', async () => {
    const element = await mountPlaying();
    const handle = place('<p>handle</p>').firstChild;
    handle.onmousedown = (event) => event.preventDefault();
    await mouse('click', fieldOf(element));
    await mouse('move', handle);
    await sendMouse({ type: 'down' });
    const page = listen(document, ['mousemove', 'pointerup', 'mouseup']);
    await mouse('move', fieldOf(element));
    await sendMouse({ type: 'up' });
    expect([[...new Set(page)], element.state]).to.eql([['mousemove', 'pointerup', 'mouseup'], 'playing']);
  });

  it('stops a swipe that steers, and leaves a swipe over a waiting game to the page', async () => {
    const element = await mountGame();
    const swipe = () =>
      ['touchstart', 'touchmove', 'touchend'].map(
        (type) => send(element, new Event(type, BUBBLING)).reachedPage,
      );
    expect(swipe()).to.eql([true, true, true]);
    element.start();
    expect(swipe()).to.eql([false, false, false]);
  });

  it('blocks the wheel only while the ball flies, and never blocks zooming', async () => {
    const element = await mountPlaying();
    const turn = (init) => send(element, new WheelEvent('wheel', { ...BUBBLING, deltaY: 100, ...init }));
    const passed = { reachedPage: true, cancelled: false };
    expect([turn(), turn({ ctrlKey: true })]).to.eql([{ reachedPage: false, cancelled: true }, passed]);
    element.pause();
    await element.updateComplete;
    expect(turn()).to.eql(passed);
  });

  it('pauses when the page scrolls part of the field away', async () => {
    const element = await mountPlaying('style="margin-bottom: 5000px"');
    scrollTo(0, 20);
    await frames();
    expect(element.state).to.equal('playing');
    scrollTo(0, 120);
    await until(() => element.state === 'paused');
  });

  it('passes focus on to the field when the page gives the element a tabindex for a focus trap', async () => {
    const before = place('<button>before</button>').firstChild;
    const element = await mountGame('tabindex="0"');
    before.focus();
    await press('Tab');
    await press('Space');
    expect(element.state).to.equal('playing');
    await hold('Shift');
    for (let count = 0; count < 2 && document.activeElement !== before; count++) await press('Tab');
    await release('Shift');
    expect(document.activeElement === before).to.equal(true);
  });

  it('moves the pad to the wall when the mouse jumps onto a frame beside the game', async () => {
    const element = await mountPlaying('style="width: 300px"');
    const frame = element.parentNode.appendChild(document.createElement('iframe'));
    await frames();
    await mouse('move', fieldOf(element), 0.5);
    await mouse('move', frame);
    await frames();
    clock.run(2);
    expect(centerOf(element.game.pad)).to.equal(600 - element.game.pad.width / 2);
  });
});
