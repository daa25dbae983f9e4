import type { Decorator } from '@storybook/web-components-vite';
import { html, render } from 'lit';

/** Storybook shows a story's description only on the docs page. It says what to try, so this shows it on the story too. */
export const withCaption: Decorator = (story, { viewMode, name, parameters }) => {
  if (viewMode !== 'story') return story();
  const description: string = parameters.docs.description?.story ?? '';
  const parts = description.split('`').map((text, i) => (i % 2 ? html`<code>${text}</code>` : text));
  // This is a DOM node, because Storybook would run the scripts in a template a second time.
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
