const { PICTURES } = require('../../scripts/draw-pictures');
const { readFigures } = require('../../scripts/pictures/figures');
const { readPage } = require('./extract');

test.each(['speed', 'diagnostic'])('"npm run pictures %s" would change nothing', (name) => {
  for (const [file, content] of Object.entries(PICTURES[name]())) expect(readPage(file)).toBe(content);
});

test("a figure is read with its range and its peers', and a missing row is named", () => {
  const figure = readFigures(
    '| `a` | Work | ≤ 3× | 1,200× (2.5–1,300), **missed** | 1 / 2 ms | one 4.88× (3.91–5.86); no figure |\n| `b` | Prose |',
  );
  expect(figure('a')).toMatchObject({ ratio: 1200, lowest: 2.5, highest: 1300, peers: [{ name: 'one', ratio: 4.88 }] });
  expect(() => figure('b')).toThrow('a row named "b"');
});

test("the README's comparison is a part of the full one", () => {
  const rowsOf = (page) => readPage(page).match(/^\|.*On the main thread.*$/gm);
  expect(rowsOf('docs/comparison.md')).toEqual(expect.arrayContaining(rowsOf('README.md')));
});
