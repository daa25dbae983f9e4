import type { Meta, StoryObj } from '@storybook/web-components-vite';
import type { Difficulty, Mode } from 'gdk-elements/breakout';
import { choice, slider } from '../support/controls.js';
import { reference } from '../support/example.js';
import playground from './playground.html?example';

export default {
  title: 'Breakout game',
  component: 'breakout-game',
  tags: ['autodocs'],
  // The manifest has no ranges. These are the ones worth trying; the element allows more.
  argTypes: {
    mode: choice<Mode>('arcade', 'classic'),
    difficulty: choice<Difficulty>('easy', 'normal', 'hard'),
    width: slider(200, 1000, 10),
    height: slider(200, 800, 10),
    rows: slider(1, 30),
    columns: slider(1, 60),
    spacing: slider(0, 12),
    'total-rows': slider(10, 60),
    'start-row': slider(3, 30),
    balls: slider(1, 12),
    'ball-speed': slider(1, 60),
    'pad-speed': slider(1, 60),
    'pad-width': slider(10, 200),
    'pad-slope': slider(0, 150),
    'hit-acceleration': slider(0, 5, 0.1),
    'level-acceleration': slider(0, 5, 0.1),
  },
} satisfies Meta;

/** Every attribute and colour has a control, and the code follows them. Click the field to play. */
export const Playground: StoryObj = reference(playground, {
  mode: 'arcade',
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
