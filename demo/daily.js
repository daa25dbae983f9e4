const game = document.querySelector('#daily');
const form = document.querySelector('#entry');
const status = document.querySelector('#status');
let lastReplay = null;

/** Names are strangers' text, so they only ever become `textContent`. */
const cell = (tag, className, textContent) =>
  Object.assign(document.createElement(tag), { className, textContent });

function rowOf({ name, score, level, won, replay }) {
  const watch = cell('button', '', 'Watch');
  watch.setAttribute('aria-label', `Watch ${name}`);
  watch.addEventListener('click', () => {
    game.watch(replay);
    game.focus();
  });
  const row = document.createElement('li');
  row.append(
    cell('bdi', 'name', name),
    cell('span', 'level', won ? 'won' : `level ${level}`),
    cell('b', '', score),
    watch,
  );
  return row;
}

/** Shows the board, after posting `entry` if there is one. False if that failed. */
async function exchange(entry) {
  const posting = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(entry),
  };
  const { entries, error } = await fetch('/scores', entry && posting)
    .then((response) => response.json())
    .catch(() => ({ error: 'The leaderboard needs the server of npm start.' }));
  status.textContent = error ?? (entries.length ? '' : 'No scores yet today. Play a game to its end.');
  if (entries) document.querySelector('#board').replaceChildren(...entries.map(rowOf));
  return !error;
}

game.addEventListener('game-over', ({ detail }) => {
  if (detail.autoplay || !detail.replay) return;
  lastReplay = detail.replay;
  form.hidden = false;
  form.elements.send.textContent = `Enter ${detail.score} points`;
});

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  form.hidden = await exchange({ name: form.elements.player.value, replay: lastReplay });
});

exchange();
