const game = document.querySelector('#daily');
const form = document.querySelector('#entry');
const status = document.querySelector('#status');
let lastReplay = null;

/** Names come from strangers, so they are only ever set as `textContent`, never as HTML. */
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

/** A game that ran past midnight is entered for the day before, and the server then sends that day's board. */
function statusOf({ day, entries }) {
  if (!entries.length) return 'No scores yet today. Play a game to its end.';
  return day === new Date().toISOString().slice(0, 10) ? '' : `These are the scores of ${day}.`;
}

/** Posts `entry` if there is one, and shows the board. Returns false if the request failed. */
async function updateBoard(entry) {
  const posting = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(entry),
  };
  const { day, entries, error } = await fetch('/scores', entry && posting)
    .then((response) => response.json())
    .catch(() => ({ error: 'The leaderboard needs the server of npm start.' }));
  status.textContent = error ?? statusOf({ day, entries });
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
  form.hidden = await updateBoard({ name: form.elements.player.value, replay: lastReplay });
});

updateBoard();
