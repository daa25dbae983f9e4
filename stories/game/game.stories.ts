import type { Meta, StoryObj } from '@storybook/web-components-vite';
import type { Difficulty, Mode } from 'gdk-elements/breakout';
import { choice, slider } from '../support/controls.js';
import { example, reference } from '../support/example.js';
import { withConstants } from '../support/fill-in.js';
import { elementOf } from '../support/manifest.js';
import autoplay from './autoplay.html?example';
import classic from './classic.html?example';
import languages from './languages.html?example';
import levelEditor from './level-editor/level-editor.html?example';
import notFound from './pages/not-found.html?example';
import phone from './pages/phone.html?example';
import playground from './playground.html?example';
import sprites from './sprites.html?example';
import themes from './themes.html?example';
import translation from './translation.html?example';
import twoGames from './pages/two-games.html?example';
import waitingScreen from './pages/waiting-screen.html?example';

const LOCALES = import.meta.glob('../../src/breakout-game/locales/??.ts', { eager: true });

export default {
  title: 'Breakout game',
  component: 'breakout-game',
  tags: ['autodocs'],
  // The manifest has no ranges for the sliders. These ranges are worth trying, but the element allows wider ones.
  argTypes: {
    mode: choice<Mode>('arcade', 'quest', 'classic'),
    difficulty: choice<Difficulty>('easy', 'normal', 'hard'),
    width: slider(200, 1000, 10),
    height: slider(200, 800, 10),
    rows: slider(1, 30),
    columns: slider(1, 60),
    spacing: slider(0, 12),
    'total-rows': slider(10, 60),
    'start-row': slider(3, 30),
    balls: slider(1, 12),
    'last-level': slider(1, 20),
    'ball-speed': slider(1, 60),
    'pad-speed': slider(1, 60),
    'pad-width': slider(10, 200),
    'pad-slope': slider(0, 150),
    'hit-acceleration': slider(0, 5, 0.1),
    'level-acceleration': slider(0, 5, 0.1),
  },
} satisfies Meta;

const events = elementOf('breakout-game').events?.map(({ name }) => name);

/** Every attribute and colour has a control, and the code updates as you change them. A control that is not set keeps its default. */
export const Playground: StoryObj = reference(withConstants(playground, { events }), {
  mode: 'arcade',
  width: 600,
  height: 400,
  rows: 6,
  columns: 12,
  spacing: 4,
  difficulty: 'normal',
  levels: '',
  text: '',
  autoplay: false,
  sound: false,
  'storage-key': '',
});

/** This is the original game from the 2001 article. Left and Right start the pad moving, Down stops it, and Space launches the ball. */
export const Classic: StoryObj = example(classic);

/** `text` spells any word in bricks, and slots add a link to the messages. This page needs no script of its own. */
export const NotFound: StoryObj = { ...example(notFound, { text: '404' }), name: '404 page' };

/** Paint a level or type it, play it, and copy its markup. A mistake in the text is named by line and column. */
export const LevelEditor: StoryObj = { ...example(levelEditor), name: 'Level editor' };

/** CSS custom properties colour the field, bricks included. `::part()` reaches the bar, messages and menu. */
export const Themes: StoryObj = example(themes);

/** The ball and the pad are XPM text. The pencil's middle third repeats, so it fits any pad width. */
export const OwnSprites: StoryObj = { ...example(sprites), name: 'Own sprites' };

/** The game uses one of nine machine translations, chosen by the nearest `lang` attribute. `text` can spell words in any script. Open the menu to see more. */
export const Languages: StoryObj = {
  ...example(languages, { lang: 'ru', text: '404 ошибка' }),
  argTypes: { lang: choice('en', ...Object.keys(LOCALES).map((path) => path.slice(-5, -3))) },
};

/** `labels` replaces any text, including the texts that only a screen reader speaks. */
export const Translation: StoryObj = { ...example(translation), name: 'Own labels' };

/** `attract` plays a demo, unless your system asks for reduced motion. Your first click or key starts a game of your own. */
export const WaitingScreen: StoryObj = { ...example(waitingScreen), name: 'Waiting screen' };

/** With `autoplay`, the game plays itself until you take over with a click or a key. It stops while it is out of view. */
export const Autoplay: StoryObj = example(autoplay, {
  autoplay: true,
  rows: 8,
  columns: 20,
  'ball-speed': 20,
});

/** With `height="auto"` the field takes the shape of its box. Tap to launch and drag to move; until then a swipe scrolls the page. */
export const PhoneSize: StoryObj = { ...example(phone), name: 'Phone size' };

/** Only the game that has focus gets the keys, and it pauses when you leave it. Each game keeps its own best score. */
export const TwoOnOnePage: StoryObj = { ...example(twoGames), name: 'Two on one page' };
