import { addons } from 'storybook/manager-api';
import { theme } from './theme.js';

// At the side, controls and code leave a game its full height.
addons.setConfig({ theme, layout: { panelPosition: 'right', navSize: 240, rightPanelWidth: 460 } });
