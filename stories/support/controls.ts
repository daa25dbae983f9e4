import type { ArgTypes } from '@storybook/web-components-vite';

type ArgType = ArgTypes[string];

export function slider(min: number, max: number, step = 1): ArgType {
  return { control: { type: 'range', min, max, step } };
}

export function choice<Option extends string>(...options: Option[]): ArgType {
  return { control: { type: 'inline-radio' }, options, table: { type: { summary: options.join(' | ') } } };
}
