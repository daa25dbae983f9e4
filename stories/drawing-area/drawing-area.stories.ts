import type { Meta, StoryObj } from '@storybook/web-components-vite';
import type { Alignment, CapStyle, JoinStyle, LineStyle, StateType, WrapMode } from 'gdk-elements/gdk';
import { choice, slider } from '../support/controls.js';
import { example, reference } from '../support/example.js';
import { withConstants } from '../support/fill-in.js';
import arcs from './shapes/arcs.html?example';
import clearing from './element/clearing.html?example';
import clipping from './contexts/clipping.html?example';
import display from './files/display.html?example';
import doubleBuffer from './element/double-buffer.html?example';
import events from './element/events.html?example';
import fills from './contexts/fills.html?example';
import fonts from './files/fonts.html?example';
import functions from './contexts/functions.html?example';
import lines from './shapes/lines.html?example';
import magnified from './shapes/magnified.html?example';
import pixelEditor from './pixel-editor/pixel-editor.html?example';
import { DEMO_BACKGROUND, DEMO_HEIGHT, DEMO_WIDTH } from './shapes/primitives-demo.js';
import pixelSize from './element/pixel-size.html?example';
import primitives from './shapes/primitives.html?example';
import resizing from './element/resizing.html?example';
import scribble from './element/scribble.html?example';
import layouts from './toolkit/layouts.html?example';
import markup from './toolkit/markup.html?example';
import pixbufs from './toolkit/pixbufs.html?example';
import theme from './toolkit/theme.html?example';
import viewer from './files/viewer.html?example';

export default {
  title: 'Drawing area',
  component: 'gdk-drawing-area',
  tags: ['autodocs'],
  argTypes: { width: slider(50, 900, 10), height: slider(50, 600, 10) },
} satisfies Meta;

const capStyle = choice<CapStyle>('not-last', 'butt', 'round', 'projecting');
const color = { control: 'color' } as const;

/** This is the demo from the 2001 article on GDK. It draws every kind of shape in an `expose` listener. */
export const Primitives: StoryObj = reference(primitives, {
  width: DEMO_WIDTH,
  height: DEMO_HEIGHT,
  fit: true,
  background: DEMO_BACKGROUND,
});

/** Draw an icon or a sprite, or open one. The editor saves PNG and XPM files with transparency, and uploads nothing. */
export const PixelEditor: StoryObj = { ...example(pixelEditor), name: 'Pixel editor' };

/** Try the three line styles, four caps and three joins on every kind of outline. A width of 0 is X's thin line. */
export const Lines: StoryObj = {
  ...example(
    lines,
    {
      lineWidth: 18,
      lineStyle: 'on-off-dash',
      capStyle: 'round',
      joinStyle: 'miter',
      dash: 60,
      gap: 28,
      dashOffset: 0,
    },
    withConstants,
  ),
  name: 'Widths, dashes, caps, joins',
  argTypes: {
    lineWidth: slider(0, 48),
    lineStyle: choice<LineStyle>('solid', 'on-off-dash', 'double-dash'),
    capStyle,
    joinStyle: choice<JoinStyle>('miter', 'round', 'bevel'),
    dash: slider(1, 120),
    gap: slider(1, 120),
    dashOffset: slider(0, 120),
  },
};

/** An arc is given by a box, a start angle and an extent. A filled arc is a pie slice. */
export const Arcs: StoryObj = {
  ...example(arcs, { start: 35, extent: 290, lineWidth: 16, capStyle: 'round' }, withConstants),
  argTypes: { start: slider(0, 360), extent: slider(-360, 360), lineWidth: slider(0, 40), capStyle },
};

/** A disc is drawn over a square with each of the 16 functions, which combine the bits of the new and the old pixel. */
export const Functions: StoryObj = {
  ...example(functions, { source: '#ff5470', destination: '#3cd2ea' }, withConstants),
  name: 'The 16 functions',
  argTypes: { source: color, destination: color },
};

/** Each fill works with shapes, lines and text. The origin moves the pattern. */
export const Fills: StoryObj = {
  ...example(
    fills,
    { foreground: '#ffd93d', background: '#4a2fb8', tsXOrigin: 0, tsYOrigin: 0 },
    withConstants,
  ),
  name: 'Tiles and stipples',
  argTypes: { foreground: color, background: color, tsXOrigin: slider(0, 24), tsYOrigin: slider(0, 24) },
};

/** The same stripes are drawn through a rectangle, a bitmap mask and six regions. The origin moves the clip. */
export const Clipping: StoryObj = {
  ...example(clipping, { originX: 0, originY: 0 }, withConstants),
  argTypes: { originX: slider(-60, 60), originY: slider(-60, 60) },
};

/** Fonts from a BDF file, built in, or from the system, never antialiased. The box is `stringExtents`. */
export const Fonts: StoryObj = example(fonts, { text: 'Sphinx of quartz' }, withConstants);

/** A layout wraps and aligns text as Pango does. The dashed lines mark its `width`, and each line of text has a box behind it. */
export const Layouts: StoryObj = {
  ...example(
    layouts,
    {
      text: 'A layout breaks its text into well-behaved lines, and knows how much room they need.',
      width: 220,
      align: 'center',
      wrap: 'word',
    },
    withConstants,
  ),
  name: 'Text layouts',
  argTypes: {
    width: slider(20, 320),
    align: choice<Alignment>('left', 'center', 'right'),
    wrap: choice<WrapMode>('word', 'char', 'word-char'),
  },
};

/** Antialiased text with markup, and a rotated label. Move the pointer over the text to highlight a character. */
export const Markup: StoryObj = {
  ...example(
    markup,
    {
      markup:
        'Text can be <b>bold</b>, <i>italic</i>, <u>underlined</u>, <s>struck out</s> or ' +
        '<span foreground="red3" background="yellow">coloured</span>.\nمرحبا بالعالم',
      description: 'Sans 12',
      spacing: 4,
      angle: 90,
    },
    withConstants,
  ),
  name: 'Markup and system fonts',
  argTypes: { spacing: slider(-4, 20), angle: slider(0, 270, 90) },
};

/** A `Pixbuf` has alpha, and is blended with what lies under it. Images of bytes and floods go through a context. */
export const Pixbufs: StoryObj = {
  ...example(pixbufs, { zoom: 3, alpha: 128 }, withConstants),
  name: 'Pixbufs, bytes and floods',
  argTypes: { zoom: slider(0.25, 6, 0.25), alpha: slider(0, 255) },
};

/** A `Style` provides the bevels and colours of GTK 2's default theme, in each of its five states. */
export const Theme: StoryObj = {
  ...example(theme, { state: 'normal' }, withConstants),
  name: "GTK's theme",
  argTypes: { state: choice<StateType>('normal', 'active', 'prelight', 'selected', 'insensitive') },
};

/** Pick an XPM, XBM, BDF or PCF file. It is read in this page, and a bad one is refused with the cause. */
export const Viewer: StoryObj = { ...example(viewer), name: 'File viewer' };

/** Type text, open a font or a picture, and copy the bytes for a one-bit display such as an SSD1306. */
export const Display: StoryObj = { ...example(display), name: '128 by 64 display' };

/**
 * Drag to draw. A pen draws wider when you press harder, and its other end erases. The dashed rubber band is drawn
 * with `xor`, so it can be removed without a copy of the picture.
 */
export const Scribble: StoryObj = { ...example(scribble), name: 'Scribble pad' };

/**
 * Drag the corner or the slider, and the window follows its CSS box. Then click the window and press the arrow keys.
 */
export const Resizing: StoryObj = { ...example(resizing), name: 'Resizing and events' };

/**
 * Move, click, double-click, turn the wheel and type to see the events. Each square has its own cursor, and the last
 * one uses a picture.
 */
export const Events: StoryObj = { ...example(events), name: 'Events and cursors' };

/**
 * The `expose` listener never clears the window. With `clear-on-expose`, the element clears it first, as GTK 2 does.
 */
export const Clearing: StoryObj = { ...example(clearing), name: 'Clear on expose' };

/**
 * Zoom the page. Pixels that CSS scales have uneven sizes. With `pixel-size`, each is a whole number of screen
 * pixels.
 */
export const PixelSize: StoryObj = { ...example(pixelSize), name: 'Pixel size' };

/**
 * The outlines show the `region` of each `expose` event. Only the parts that were drawn on are copied to the screen.
 */
export const DoubleBuffer: StoryObj = { ...example(doubleBuffer), name: 'Double buffer' };

/** The same shapes are magnified four times. Canvas 2D blends the edges, while GDK either draws a pixel or does not. */
export const Magnified: StoryObj = { ...example(magnified), name: 'Beside Canvas 2D' };
