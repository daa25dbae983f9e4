import type { Preview } from '@storybook/web-components-vite';
import 'gdk-elements';
import * as Gdk from 'gdk-elements/gdk';
import { withCaption } from '../stories/support/caption.js';
import { argTypesOf, elementOf } from '../stories/support/manifest.js';
import DocsPage from './docs-page.mdx';
import './preview.css';
import { theme } from './theme.js';

// With the import above, this does what the script tag at the head of each example does in a page.
Object.assign(globalThis, { Gdk });

export default {
  decorators: [withCaption],
  parameters: {
    layout: 'padded',
    actions: { disable: true },
    controls: { disableSaveFromUI: true },
    docs: {
      theme,
      page: DocsPage,
      codePanel: true,
      toc: { headingSelector: 'h2, h3' },
      extractArgTypes: argTypesOf,
      extractComponentDescription: (tag: string) => elementOf(tag).description,
    },
    options: { storySort: { order: ['Welcome', 'Quest', 'Breakout game', 'Drawing area'] } },
  },
} satisfies Preview;
