import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { example } from '../support/example.js';
import drawing from './drawing.html?example';
import game from './game.html?example';

// These show on the welcome page only, not in the sidebar.
export default { title: 'Welcome', tags: ['!dev'] } satisfies Meta;

export const Game: StoryObj = example(game);

export const Drawing: StoryObj = example(drawing);
