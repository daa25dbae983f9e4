import { fileURLToPath } from 'node:url';
import type { StorybookConfig } from '@storybook/web-components-vite';
import { mergeConfig } from 'vite';
import { examples } from './examples-plugin.js';

const source = fileURLToPath(new URL('../src', import.meta.url));

export default {
  framework: '@storybook/web-components-vite',
  stories: ['../stories/**/*.mdx', '../stories/**/*.stories.ts'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true, enableCrashReports: false },
  features: { interactions: false, sidebarOnboardingChecklist: false },
  viteFinal: (config) =>
    mergeConfig(config, {
      plugins: [examples()],
      resolve: {
        alias: [
          { find: /^gdk-elements$/, replacement: `${source}/index.ts` },
          { find: /^gdk-elements\/(.+)$/, replacement: `${source}/$1/index.ts` },
        ],
      },
      // Otherwise the dev server loads one Lit for Storybook and another for the elements.
      optimizeDeps: { include: ['lit', 'lit/directive-helpers.js'] },
      // The large chunks are Storybook's own.
      build: { chunkSizeWarningLimit: 2000 },
    }),
} satisfies StorybookConfig;
