import type { Meta, StoryObj } from '@storybook/web-components-vite';
import type { Difficulty } from 'gdk-elements/breakout';
import { choice, slider } from '../../support/controls.js';
import { example } from '../../support/example.js';
import logo from './logo.html?example';
import pictures from './pictures.html?example';
import quest from './quest.html?example';
import replay from './replay.html?example';
import results from './results.html?example';

export default {
  title: 'Quest',
  component: 'breakout-game',
  tags: ['autodocs'],
  argTypes: { difficulty: choice<Difficulty>('easy', 'normal', 'hard'), 'last-level': slider(1, 20) },
} satisfies Meta;

/** A quest has ten picture levels, with an upgrade after each. Reload in the middle of a game, and it is still there. */
export const Play: StoryObj = example(quest, {
  mode: 'quest',
  difficulty: 'normal',
  'last-level': 10,
  sound: false,
});

/** Clear this one level to see the results and the replay button. The page adds a line of its own from the event. */
export const Results: StoryObj = example(results);

/** An `<img slot="wall">` becomes the first level. */
export const OwnLogo: StoryObj = { ...example(logo), name: 'Own logo' };

/** `daily` gives everyone the same game today, and `watch()` shows a replay of it. */
export const Replay: StoryObj = example(replay);

/** These are all the pictures that a quest can use, with the easy ones first, on a wide and an upright field. */
export const Pictures: StoryObj = example(pictures);
