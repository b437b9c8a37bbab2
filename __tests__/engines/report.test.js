// The page of `enclose-ts report`, in Chromium.
const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { chromium } = require('playwright-core');
const { enclose } = require('../cli/command');
const { MIXED } = require('../cli/sample-project');
const { createProject } = require('../support/project');

const MARKUP = `</script></pre><img src=x onerror=window.ran=1><script>window.ran=1</script>&amp;`;
const ODD = `import { pack } from 'enclose-ts';
const table = { '${MARKUP}': Promise.resolve(1), 日本語のとても長い名前のフィールド: 1 };
export const odd = () => pack(() => [table['${MARKUP}'], table.日本語のとても長い名前のフィールド]);
`;

const OFFLINE = ['--disable-quic', '--disable-background-networking', '--host-resolver-rules=MAP * ~NOTFOUND'];

function findChromium() {
  const folders = process.env.PATH.split(path.delimiter);
  const candidates = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => path.join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? candidates.find(fs.existsSync);
  if (!found) throw new Error('Install Chromium, or set CHROMIUM to its path.');
  return found;
}

let project, browser, page, url, requests, complaints;

beforeAll(async () => {
  project = createProject({ ...MIXED, 'src/<b>"odd".ts': ODD });
  expect(enclose(project, ['report'])).toMatchObject({ status: 0, stderr: '' });
  url = pathToFileURL(path.join(project.dir, 'enclose.report.html')).href;
  browser = await chromium.launch({ executablePath: findChromium(), args: OFFLINE });
});

afterAll(async () => {
  await browser?.close();
  project.remove();
});

beforeEach(async () => {
  page = await browser.newPage();
  [requests, complaints] = [[], []];
  page.on('request', (request) => requests.push(request.url()));
  page.on('console', (message) => complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  await page.goto(url);
});

afterEach(() => page.close());

const card = (name) => page.locator('article', { has: page.getByRole('heading', { name, exact: true }) });
const shown = () => page.locator('article:visible h2').allTextContents();
const labels = (name, nodes) => card(name).locator(`${nodes} .label`).allTextContents();

test('loads nothing else, and nothing complains', () => {
  expect({ requests, complaints }).toEqual({ requests: [url], complaints: [] });
});

test('draws each closure, the rejected first', async () => {
  expect(await shown()).toEqual(['odd:0', 'Job.run:0', 'sign:0', 'measure:0', 'Rotator.run:0']);
  expect(await labels('Rotator.run:0', '.node')).toEqual(['closure', 'this.rotate', 'this.by', 'this.tag']);
  expect(await card('Rotator.run:0').locator('.edge').count()).toBe(3);
  expect(await card('Rotator.run:0').locator('.left-behind').textContent()).toContain('this.log');
});

test('marks the rejected path, and only that', async () => {
  expect(await labels('Job.run:0', '.leads-to-rejected')).toEqual(['this.flush', 'save']);
  expect(await labels('Job.run:0', '.node.rejected')).toEqual(['✕ this.store.socket']);
  const strokes = await card('Job.run:0')
    .locator('.edge')
    .evaluateAll((edges) => edges.map((edge) => globalThis.getComputedStyle(edge).stroke));
  expect(strokes.filter((stroke) => stroke === 'rgb(196, 33, 46)')).toHaveLength(3);
  expect(strokes.length).toBeGreaterThan(3);
});

test('text fits its box, and a narrow window does not scroll sideways', async () => {
  await page.setViewportSize({ width: 380, height: 6000 });
  const boxes = await page.locator('.node text').evaluateAll((texts) =>
    texts.map((text) => {
      const { x, width } = text.getBBox();
      return { right: x + width, limit: text.parentNode.querySelector('rect').getBBox().width };
    }),
  );
  expect(boxes.filter(({ right, limit }) => right > limit || limit === 0)).toEqual([]);
  expect(await page.locator('html').evaluate((html) => html.scrollWidth)).toBe(380);
});

test('filters by words and by status', async () => {
  const filter = page.getByRole('searchbox');
  await filter.fill('SOCKET job.ts');
  expect(await shown()).toEqual(['Job.run:0']);
  await filter.fill('apikey');
  expect(await shown()).toEqual(['sign:0', 'measure:0']);
  await page.getByLabel('Warnings').check();
  await filter.press('Enter');
  expect(await shown()).toEqual(['sign:0']);
  await filter.fill('(.*');
  expect(await page.getByRole('status').textContent()).toBe('Nothing matches.');
  await filter.fill('');
  await page.getByLabel('All').check();
  expect(await shown()).toHaveLength(5);
});

test('source text stays text', async () => {
  await card('odd:0').getByText('Code that travels').click();
  expect(await card('odd:0').locator('details pre').textContent()).toContain(MARKUP);
  expect(await card('odd:0').locator('.heading code').textContent()).toContain('src/<b>"odd".ts');
  expect(await page.locator('img, body script').count()).toBe(1);
  expect(await page.evaluate('window.ran')).toBeUndefined();
});
