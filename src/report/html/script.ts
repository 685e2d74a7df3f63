/** Searching and unfolding. The report reads and prints without it, so its controls are hidden until it runs. */
export const SCRIPT = `
const MOST_FOUND = 500;
const byId = (id) => document.getElementById(id);
for (const tools of document.querySelectorAll('.tools')) tools.hidden = false;

let rows;
function search(text) {
  const words = text.toLowerCase().split(/\\s+/).filter(Boolean);
  byId('rows').hidden = words.length > 0;
  byId('found').replaceChildren();
  byId('matches').value = '';
  if (words.length === 0) return;
  rows ??= Array.from(byId('rows').querySelectorAll('tbody tr'), (row) => [
    row,
    Array.from(row.cells, (cell) => cell.textContent).join(' ').toLowerCase(),
  ]);
  const matches = rows.filter(([, own]) => words.every((word) => own.includes(word)));
  const model = byId('rows').querySelector('table');
  const table = model.cloneNode();
  table.append(model.tHead.cloneNode(true));
  table.createTBody().append(...matches.slice(0, MOST_FOUND).map(([row]) => row.cloneNode(true)));
  byId('found').append(table);
  byId('matches').value =
    matches.length.toLocaleString('en') + ' found' + (matches.length > MOST_FOUND ? ', ' + MOST_FOUND + ' shown' : '');
}
byId('search')?.addEventListener('input', ({ target }) => search(target.value));

byId('unfold')?.addEventListener('click', () => {
  const parts = [...document.querySelectorAll('details.working')];
  const open = parts.some((part) => !part.open);
  for (const part of parts) part.open = open;
});

// Not every browser opens the closed part that a link leads into.
document.addEventListener('click', ({ target }) => {
  const goal = byId(decodeURIComponent(target.closest('a[href]')?.hash.slice(1) ?? ''));
  if (goal?.closest('#rows')) search((byId('search').value = ''));
  goal?.closest('details')?.setAttribute('open', '');
});
`;
