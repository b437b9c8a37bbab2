/** The page's only script: shows the cards that hold every word typed and have the chosen status. */
export const FILTER_SCRIPT = `
const form = document.getElementById('filter');
const cards = [...document.querySelectorAll('article')];

function applyFilter() {
  const words = form.elements.words.value.toLowerCase().split(/\\s+/);
  const status = form.elements.status.value;
  for (const card of cards) {
    const matches = words.every((word) => card.dataset.words.includes(word));
    card.hidden = !matches || (status !== '' && card.dataset.status !== status);
  }
  if (cards.length === 0) return;
  const shown = cards.filter((card) => !card.hidden).length;
  const text = shown === 0 ? 'Nothing matches.' : 'Showing ' + shown + ' of ' + cards.length + '.';
  document.getElementById('shown').textContent = shown === cards.length ? '' : text;
}

form.addEventListener('input', applyFilter);
form.addEventListener('submit', (event) => event.preventDefault());
// Going back to the page restores the form.
addEventListener('pageshow', applyFilter);
`;
