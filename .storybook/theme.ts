import { create, type ThemeVars } from 'storybook/theming';

export const theme: ThemeVars = create({
  base: 'light',
  brandTitle: 'gdk-elements',
  brandUrl: './',
  brandTarget: '_self',
  colorPrimary: '#ff5470',
  colorSecondary: '#3a4fd8',
  barSelectedColor: '#3a4fd8',
  textColor: '#141733',
});
