import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { slider } from '../support/controls.js';
import { reference } from '../support/example.js';
import { DEMO_BACKGROUND, DEMO_HEIGHT, DEMO_WIDTH } from './primitives-demo.js';
import primitives from './primitives.html?example';

export default {
  title: 'Drawing area',
  component: 'gdk-drawing-area',
  tags: ['autodocs'],
  argTypes: { width: slider(50, 900, 10), height: slider(50, 600, 10) },
} satisfies Meta;

/** The demo from the 2001 article on GDK: every kind of primitive, drawn in an `expose` handler. */
export const Primitives: StoryObj = reference(primitives, {
  width: DEMO_WIDTH,
  height: DEMO_HEIGHT,
  fit: true,
  background: DEMO_BACKGROUND,
});
