const fs = require('node:fs');
const path = require('node:path');
const { REPOSITORY, readPage } = require('./extract');

const docs = fs
  .readdirSync(path.join(REPOSITORY, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => name.replaceAll(path.sep, '/'));
const pages = ['README.md', 'CONTRIBUTING.md', ...docs.map((name) => `docs/${name}`)];

const proseOf = (page) => readPage(page).replace(/^```[^]*?^```/gm, '');

/** As GitHub makes them. */
function anchorsOf(page) {
  const anchor = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  return [...proseOf(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) => anchor(heading));
}

function linksOf(page) {
  const links = [
    ...proseOf(page)
      .replace(/`.*?`/g, '')
      .matchAll(/\]\((.+?)\)/g),
  ].map(([, link]) => link);
  return links.filter((link) => !/^\w+:/.test(link));
}

function resolves(page, link) {
  const [file, anchor] = link.split('#');
  const target = file ? path.join(path.dirname(page), file) : page;
  return fs.existsSync(path.join(REPOSITORY, target)) && (!anchor || anchorsOf(target).includes(anchor));
}

test.each(pages)('every relative link in %s leads to a file and a heading', (page) => {
  expect(linksOf(page).filter((link) => !resolves(page, link))).toEqual([]);
});

test('the README lists every page', () => {
  expect(linksOf('README.md')).toEqual(expect.arrayContaining(docs.map((name) => `docs/${name}`)));
});
