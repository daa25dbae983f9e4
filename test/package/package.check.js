// All checks run in one process, so that the package is packed and the browser is started only once. Each file also
// runs alone, for example: node --test test/package/checks/touch.js
import './checks/install.js';
import './checks/metadata.js';
import './checks/entries.js';
import './checks/bundling.js';
import './checks/types.js';
import './checks/recipes.js';
import './checks/game-script.js';
import './checks/placeholder.js';
import './checks/loader.js';
import './checks/leaderboard.js';
import './checks/frameworks.js';
import './checks/loading.js';
import './checks/early-errors.js';
import './checks/confinement.js';
import './checks/leaks.js';
import './checks/simd.js';
import './checks/touch.js';
import './checks/phone.js';
import './checks/crispness.js';
import './checks/hidden-tab.js';
