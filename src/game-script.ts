// The entry of the classic script with the game alone, dist/breakout-game.min.js.
import './breakout-game/index.js';
