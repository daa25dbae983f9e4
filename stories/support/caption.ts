import type { Decorator } from '@storybook/web-components-vite';
import { html } from 'lit';

/** Storybook shows a story's description only on the docs page, yet it says what to try. */
export const withCaption: Decorator = (story, { viewMode, name, parameters }) => {
  if (viewMode !== 'story') return story();
  const description: string = parameters.docs.description?.story ?? '';
  const parts = description.split('`').map((text, i) => (i % 2 ? html`<code>${text}</code>` : text));
  return html`
    <main>
      <header class="caption">
        <h1>${name}</h1>
        <p>${parts}</p>
      </header>
      ${story()}
    </main>
  `;
};
