import type { Decorator } from '@storybook/web-components-vite';
import { html, render } from 'lit';

/** Storybook shows a story's description only on the docs page, yet it says what to try. */
export const withCaption: Decorator = (story, { viewMode, name, parameters }) => {
  if (viewMode !== 'story') return story();
  const description: string = parameters.docs.description?.story ?? '';
  const parts = description.split('`').map((text, i) => (i % 2 ? html`<code>${text}</code>` : text));
  // A node, since Storybook would run the scripts in a template a second time.
  const main = document.createElement('main');
  render(
    html`<header class="caption">
        <h1>${name}</h1>
        <p>${parts}</p>
      </header>
      ${story()}`,
    main,
  );
  return main;
};
