const PRESETS = {
  Quest: '<breakout-game mode="quest"\n  height="auto" sound>\n</breakout-game>',
  Arcade: '<breakout-game rows="6" columns="12"\n  spacing="4" balls="3" sound>\n</breakout-game>',
  '404 page': '<breakout-game text="404">\n</breakout-game>',
  'Waiting screen': '<breakout-game mode="quest" attract>\n</breakout-game>',
  Classic: '<breakout-game mode="classic">\n</breakout-game>',
  'Own level': `<breakout-game levels="
  = Rocket
  ......r......
  .....rrr.....
  .....wcw.....
  ....#w2w#....
  ...bbwwwbb...
  ..bb.oyo.bb..
"></breakout-game>`,
};

const buttons = Object.entries(PRESETS).map(([name, markup]) => {
  const button = Object.assign(document.createElement('button'), { textContent: name });
  button.addEventListener('click', () => {
    document.querySelector('#game').innerHTML = markup;
    document.querySelector('#markup').textContent = markup;
    for (const each of buttons) each.setAttribute('aria-pressed', each === button);
  });
  return button;
});

document.querySelector('#presets').append(...buttons);
buttons[0].click();
