import type { BreakoutGame } from 'gdk-elements/breakout-game';

const game = document.querySelector('#spel') as BreakoutGame;

// A text that is left out stays English.
game.labels = {
  score: 'Punten',
  best: 'Record',
  level: 'Ronde',
  balls: 'Ballen',
  clickToPlay: 'Klik om te spelen',
  tapToPlay: 'Tik om te starten, sleep om te sturen',
  launch: 'Start met de spatiebalk of een klik',
  keys: '← → of de muis stuurt · P pauzeert',
  ballLost: 'Bal kwijt, nog {balls}',
  paused: 'Gepauzeerd',
  resume: 'Verder',
};
