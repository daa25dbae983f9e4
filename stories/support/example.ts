import type { Args, StoryContext, StoryObj } from '@storybook/web-components-vite';
import { withAttributes, type FillIn } from './fill-in.js';

const SCRIPT_TAG = '<script src="dist/gdk-elements.min.js"></script>';

/** The page's nodes. Its script runs when they are inserted, as those from `innerHTML` would not. */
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

/** A story that runs the very text that it shows, so that the two cannot differ. */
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

/** An element's first story: its controls are not only those in `args`, but all that the manifest lists. */
export function reference(page: string, args: Args): StoryObj {
  const story = example(page, args);
  return { ...story, parameters: { ...story.parameters, controls: {} } };
}
