// Follows the guides on browsers and bundles. A block whose first line is a comment is the file that it names, and a
// `text` block is what the guide says that the program gives.
const fs = require('node:fs');
const path = require('node:path');
const { programs } = require('./support/project');
const { createSite, runAlone } = require('./web/site');

async function follow(guide, run) {
  const page = fs.readFileSync(path.join(__dirname, '../../docs/guides', guide), 'utf8');
  const blocks = Array.from(page.matchAll(/^```(\w+)\n([^]*?)^```$/gm), ([, language, text]) => ({ language, text }));
  const files = blocks.flatMap(({ text }) => {
    const name = /^(?:\/\/|<!--) (\S+)/.exec(text)?.[1];
    return name ? [[name, text]] : [];
  });
  const site = createSite({ 'tsconfig.json': null, ...Object.fromEntries(files) });
  try {
    await run(site, blocks.find(({ language }) => language === 'text').text.trim());
  } finally {
    await site.remove();
  }
}

test('browser.md', () =>
  follow('browser.md', async (site, promised) => {
    const page = await site.newPage();
    const url = await site.start(['node_modules/vite/bin/vite.js', '--host', '127.0.0.1', '--port', '0']);
    await page.goto(url, { timeout: 200_000 });
    const shown = await page.waitForFunction("document.querySelector('output').textContent", { timeout: 200_000 });
    expect(await shown.jsonValue()).toBe(promised);
  }));

test('bundle.md', () =>
  follow('bundle.md', (site, promised) => {
    expect(site.node(['build.mjs'], { timeout: 200_000 })).toMatchObject({ status: 0, stderr: '' });
    expect(runAlone(path.join(site.dir, 'dist'), 'main.cjs')).toMatchObject({ stdout: `${promised}\n`, stderr: '' });
  }));

test('playwright.md', () =>
  follow('playwright.md', (site, promised) => {
    // The guide's reader has Playwright's own browser.
    const withChromium =
      "import { launchOptions } from './chromium';\nexport default { use: { launchOptions }, timeout: 0 };";
    site.write(programs('chromium.ts'));
    site.write('playwright.config.ts', site.read('playwright.config.ts').replace('export default {};', withChromium));
    const env = { ...process.env, JEST_WORKER_ID: undefined };
    const { status, stdout, stderr } = site.node(['node_modules/@playwright/test/cli.js', 'test'], {
      env,
      timeout: 200_000,
    });
    expect(stdout + stderr).toContain(`${promised}\n`);
    expect(status).toBe(0);
  }));
