// The scenarios that every pool must pass, on Web Workers. ENCLOSE_ALL_BUNDLES=1 runs every file in every setting.
const fs = require('node:fs');
const path = require('node:path');
const { CONTRACT } = require('./threads/scenarios');
const { createSite, hasFirefox } = require('./web/site');

const read = (...parts) => fs.readFileSync(path.join(__dirname, ...parts), 'utf8');
const scenariosIn = (file) => read('./threads/scenarios', `${file}.ts`);

/** What a scenario has to mention to be about Node, and not about the pool. */
const NEEDS_NODE =
  /\b(?:Buffer|Readable|PassThrough|createReadStream|getEventListeners|positionOf|never-settles|ENOENT|process\.(?!exit|on)\w+)\b/;

const forBrowser = (text) =>
  text
    .replaceAll("'node:assert/strict'", "'stand-ins/assert.mjs'")
    .replace(/'node:[\w/]+'/g, "'stand-ins/index.mjs'")
    .replace(/process\.exit\(\d\)/g, '(close(), ((): never => { for (;;); })())')
    .replace('/Socket/', '/AbortController/')
    // The minifier renames the class.
    .replaceAll("'QuotaError', 'QuotaError'", "'QuotaError', QuotaError.name")
    .replace('process.env.SCENARIO!', "new URLSearchParams(location.search).get('scenario')!")
    .replace('import(wanted.entry)', "import('enclose-ts/web')")
    .replace(
      "console.log('passed');\n  })",
      `console.log('outcome: "passed"');\n  }).catch((error) => console.log('outcome: ' + JSON.stringify(error + error?.stack)))`,
    );

let site;
beforeAll(() => {
  const standIns = fs.readdirSync(path.join(__dirname, 'web/stand-ins'));
  site = createSite({
    ...Object.fromEntries(['scenario', ...CONTRACT].map((file) => [`src/${file}.ts`, forBrowser(scenariosIn(file))])),
    ...Object.fromEntries(standIns.map((file) => [`node_modules/stand-ins/${file}`, read('web/stand-ins', file)])),
    'node_modules/stand-ins/package.json': { name: 'stand-ins' },
    // Like the built-ins that they stand for, they have no set-up.
    'enclose.config.json': { packages: { 'stand-ins': { setup: [] } } },
  });
});
afterAll(() => site.remove());

const SOME = process.env.ENCLOSE_ALL_BUNDLES ? CONTRACT : ['values'];

describe.each([
  ['vite', 'chromium', CONTRACT],
  ['vite-dev', 'chromium', SOME],
  ['webpack', 'chromium', SOME],
  ...(hasFirefox ? [['vite', 'firefox', CONTRACT]] : []),
])('%s in %s', (host, browser, files) => {
  let pageOf;
  beforeAll(async () => (pageOf = await site.build(host, CONTRACT)));

  describe.each(files)('%s', (file) => {
    const scenarios = scenariosIn(file)
      .split(/^scenario\(\s*'/m)
      .slice(1);
    const names = scenarios.filter((text) => !NEEDS_NODE.test(text)).map((text) => text.slice(0, text.indexOf("',")));
    test.each(names)(
      '%s',
      async (name) => {
        const scenario = encodeURIComponent(JSON.stringify({ name, options: { threads: 2 } }));
        expect(await site.outcomeOf(`${pageOf(file)}&scenario=${scenario}`, browser)).toBe('passed');
      },
      120_000,
    );
  });
});
