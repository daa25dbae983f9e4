import type { Args, StoryContext, StoryObj } from '@storybook/web-components-vite';
import { withAttributes, type FillIn } from './fill-in.js';

const SCRIPT_TAG = '<script src="dist/gdk-elements.min.js"></script>';

/** Creates the page's nodes. Their script runs when they are inserted, which it would not do with `innerHTML`. */
function run(page: string): HTMLElement {
  const host = document.createElement('div');
  host.className = 'example';
  host.append(document.createRange().createContextualFragment(page));
  // A module would run later, perhaps on the nodes of the next render. A classic script runs at once.
  for (const script of host.querySelectorAll<HTMLScriptElement>('script[type=module]')) {
    script.removeAttribute('type');
    script.text = `'use strict'; (async () => {${script.text}})();`;
  }
  return host;
}

/** Creates a story that runs exactly the code that it shows, so that the two cannot differ. */
export function example(page: string, args: Args = {}, fillIn: FillIn = withAttributes): StoryObj {
  const names = Object.keys(args);
  return {
    args,
    render: (values) => run(fillIn(page, values)),
    parameters: {
      controls: { include: names, disable: !names.length },
      docs: {
        source: {
          transform: (_: string, context: StoryContext) => `${SCRIPT_TAG}\n\n${fillIn(page, context.args)}`,
        },
      },
    },
  };
}

/** Creates an element's first story, which has a control for everything that the manifest lists. */
export function reference(page: string, args: Args): StoryObj {
  const story = example(page, args);
  return { ...story, parameters: { ...story.parameters, controls: {} } };
}
