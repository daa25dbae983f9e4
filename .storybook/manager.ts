import { STORY_RENDERED } from 'storybook/internal/core-events';
import { addons } from 'storybook/manager-api';
import { theme } from './theme.js';

const CONTROLS = 'addon-controls';
const CODE = 'storybook/docs/panel';

// The controls and the code are at the side, so that a game can use the full height.
addons.setConfig({ theme, layout: { panelPosition: 'right', navSize: 250, rightPanelWidth: 460 } });

// Storybook leaves the panel empty for a story without controls. The code is shown instead, until a story has controls again.
addons.register('code-for-controls', (api) => {
  let isStandingIn = false;
  api.on(STORY_RENDERED, () => {
    const hasControls = !api.getCurrentParameter<{ disable?: boolean }>('controls')?.disable;
    const panel = api.getSelectedPanel();
    if (!hasControls && panel === CONTROLS) {
      isStandingIn = true;
      api.setSelectedPanel(CODE);
    } else if (hasControls && isStandingIn) {
      isStandingIn = false;
      if (panel === CODE) api.setSelectedPanel(CONTROLS);
    }
  });
});
