// Collects what a page can see of the two elements. The records were made with these functions, so you may add
// to this file, but must not change what it already does.
import 'gdk-elements';
import { controlOf, fieldOf, loseGame, mountGame, partOf, playUntil } from '../breakout-game/support.js';
import {
  catchWarnings,
  pretendTouchScreen,
  frames,
  mouse,
  place,
  press,
  record,
  screenOf,
  takeClock,
  until,
} from '../page.js';
import { fold, summaryOf } from './games.js';

const GAME_EVENTS =
  'game-start game-pause game-resume game-over brick-hit ball-lost level-complete power-up'.split(' ');
const AREA_EVENTS = 'configure expose key-press key-release button-press button-release motion-notify'.split(
  ' ',
);
const STYLE_NAMES =
  'background ball pad red orange yellow green cyan blue purple white tough steel panel text accent font'.split(
    ' ',
  );

const sortedSet = (names) => [...new Set(names)].sort();
const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/** Lists the attributes of each tag, with the default of the matching property if that is a plain value. */
export function attributes() {
  const of = (tag) => {
    const element = document.createElement(tag);
    return element.constructor.observedAttributes.map((name) => {
      const value = element[camelCase(name)];
      return Object(value) === value ? name : `${name}=${value}`;
    });
  };
  return { 'breakout-game': of('breakout-game'), 'gdk-drawing-area': of('gdk-drawing-area') };
}

/** Returns a table that fills up as events arrive. For each type it lists the event's flags and its detail's fields. */
function describeEvents(target, types) {
  const table = {};
  for (const type of [...types, 'config-error']) {
    target.addEventListener(type, ({ bubbles, composed, cancelable, detail }) => {
      const fields = Object.entries(detail).map(([name, value]) => `${name}: ${typeof value}`);
      table[type] = [`bubbles=${bubbles}`, `composed=${composed}`, `cancelable=${cancelable}`, ...fields];
    });
  }
  return table;
}

export async function areaEvents() {
  catchWarnings();
  const area = place('<gdk-drawing-area></gdk-drawing-area>').firstChild;
  const events = describeEvents(area, AREA_EVENTS);
  area.setAttribute('width', 'wide');
  await until(() => events['config-error'] && events.expose);
  await mouse('move', area, 0.2);
  await mouse('click', area);
  await press('a');
  return events;
}

/** Takes one game through every state. */
export async function gameEventsAndParts() {
  catchWarnings();
  const clock = takeClock();
  const element = await mountGame('seed="3" rows="2" balls="1"');
  const events = describeEvents(document.body, GAME_EVENTS);
  const parts = [];
  const look = async () => {
    await element.updateComplete;
    for (const { part } of element.shadowRoot.querySelectorAll('[part]')) parts.push(...part);
  };
  element.setAttribute('sound', 'loud');
  await until(() => events['config-error']);
  await look();
  playUntil(clock, element, () => events['power-up']);
  await look();
  playUntil(clock, element, () => events['level-complete']);
  element.pause();
  await look();
  element.resume();
  loseGame(clock, element);
  await look();
  partOf(element, 'menu-button').click();
  await look();
  return { events, parts: sortedSet(parts) };
}

/** The custom properties that change the field's pixels, or the style of something around it. */
export async function customProperties() {
  const lookWith = async (style) => {
    const element = await mountGame(`seed="1" levels="roygcbpw2#" style="${style}"`);
    await frames();
    const styles = [...element.shadowRoot.querySelectorAll('[part]')].map((node) => {
      const { color, backgroundColor, fontFamily } = getComputedStyle(node);
      return [color, backgroundColor, fontFamily];
    });
    const look = fold(0, [styles, [...screenOf(fieldOf(element))]]);
    element.remove();
    return look;
  };
  const plain = await lookWith('');
  if ((await lookWith('--breakout-nothing: red')) !== plain) throw new Error('The look changes by itself.');
  const heeded = [];
  for (const name of STYLE_NAMES) {
    const property = `--breakout-${name}`;
    if ((await lookWith(`${property}: ${name === 'font' ? 'cursive' : '#7b1fa2'}`)) !== plain)
      heeded.push(property);
  }
  return heeded;
}

export const DEMOS = [
  'seed="5"',
  'seed="demo" text="404" difficulty="hard"',
  'seed="6" mode="classic" rows="2"',
];

/** The events of half a minute of autoplay. */
export async function demoOf(attributes) {
  const clock = takeClock();
  const element = await mountGame(`autoplay ${attributes}`);
  const heard = record(element, ...GAME_EVENTS);
  clock.run(300, 100);
  element.remove();
  const told = heard.map(([type, { score, level, ballsLeft }]) => [type, score, level, ballsLeft]);
  return `${told.length} events, score ${element.score}, hash ${fold(0, told)}`;
}

const SCORED = [
  '',
  'mode="classic"',
  'rows="6" columns="12" spacing="4" ball-speed="12,5"',
  'text=" Café 404 " power-ups="wide, multi"',
  'levels="= Two\nrr2\ng#g" power-ups="none"',
  'width="400" height="500" pad-width="50"',
];

/** Makes choices in the menu and plays under several rules. Returns the stored entry and each best score. */
export async function storedEntry() {
  const clock = takeClock();
  const chooser = await mountGame();
  partOf(chooser, 'menu-button').click();
  await chooser.updateComplete;
  for (const choice of ['Large', 'Hard', 'On']) controlOf(chooser, choice).click();
  chooser.remove();
  const best = {};
  for (const attributes of SCORED) {
    const element = await mountGame(`seed="8" ${attributes}`);
    playUntil(clock, element, () => element.score > 0);
    element.pause();
    best[attributes] = element.bestScore;
    element.remove();
  }
  return { text: localStorage.getItem('breakout-game'), best };
}

/** Takes a quest to its first upgrade, and then watches its replay. */
export async function questEventsAndParts() {
  const clock = takeClock();
  const element = await mountGame('mode="quest" seed="3" levels="r"');
  const events = describeEvents(document.body, ['upgrade']);
  const parts = [];
  const look = async () => {
    await element.updateComplete;
    for (const { part } of element.shadowRoot.querySelectorAll('[part]')) parts.push(...part);
  };
  playUntil(clock, element, () => element.game.offers.length);
  await look();
  element.game.choose(element.game.offers[0]);
  await look();
  element.watch(element.game.replay);
  await look();
  return { events, parts: sortedSet(parts) };
}

/** The functions above that list names. A later release may list more names, but never fewer. */
export const NAME_LISTS = [
  'attributes',
  'areaEvents',
  'gameEventsAndParts',
  'questEventsAndParts',
  'customProperties',
];

export const QUEST_DEMOS = ['seed="7" mode="quest"'];

const UPRIGHT = 'height="auto" style="width: 390px; height: 680px"';
const SIDEWAYS = 'height="auto" style="width: 780px; height: 330px"';

/** The games that are saved. `choices` are clicked in the menu before the game starts. */
export const SAVES = [
  { attributes: '' },
  { attributes: 'mode="classic" seed="0042"' },
  { attributes: 'mode="quest" levels="r" seed="2"', stopsAtOffers: true },
  { attributes: 'text="404" storage-key="mine"', choices: ['Easy'] },
  { attributes: `mode="quest" ${UPRIGHT}`, isPhone: true },
  { attributes: `mode="quest" ${SIDEWAYS}`, isPhone: true, choices: ['Hard'] },
  { attributes: `mode="quest" pad-width="50" width="320" ${UPRIGHT}`, isPhone: true },
  { attributes: UPRIGHT, isPhone: true },
  { attributes: SIDEWAYS, isPhone: true, choices: ['Large', 'Hard'] },
  { attributes: `mode="classic" ${UPRIGHT}`, isPhone: true },
].map((save) => ({ ...save, attributes: `resumable ${save.attributes}`.trim() }));

/** Plays for a while and pauses. Returns all that is then in storage, and the game that must come back. */
export async function savedGameOf({ attributes, isPhone, choices = [], stopsAtOffers }) {
  const clock = takeClock();
  if (isPhone) pretendTouchScreen();
  const element = await mountGame(attributes);
  for (const choice of choices) {
    if (!controlOf(element, choice)) partOf(element, 'menu-button').click();
    await element.updateComplete;
    controlOf(element, choice).click();
  }
  await frames();
  playUntil(clock, element, () => (stopsAtOffers ? element.game.offers.length : element.score > 20));
  element.game.pause();
  await element.updateComplete;
  const { game, bestScore } = element;
  return { attributes, isPhone, storage: { ...localStorage }, summary: summaryOf(game), bestScore };
}
