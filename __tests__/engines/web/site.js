// A project for the browser: its builds, a server on loopback, and a browser to open them in.
const { spawn, spawnSync } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const http = require('node:http');
const os = require('node:os');
const path = require('node:path');
const { text } = require('node:stream/consumers');
const { createEngineProject } = require('../support/project');

const onPath = (name) =>
  process.env.PATH.split(path.delimiter)
    .map((folder) => path.join(folder, name))
    .find(fs.existsSync);

const BROWSERS = {
  chromium: {
    executablePath: process.env.CHROMIUM ?? onPath('chromium'),
    args: [
      ...['--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking'],
      ...['--disable-component-update', '--disable-sync', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  },
  firefox: {
    browser: 'firefox',
    executablePath: onPath('firefox') ?? onPath('firefox-esr'),
    extraPrefsFirefox: {
      // Nothing but the tests' own servers is called.
      'network.dns.disabled': true,
      'network.trr.mode': 5,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'app.update.enabled': false,
      'app.normandy.enabled': false,
      'browser.region.update.enabled': false,
      'datareporting.policy.dataSubmissionEnabled': false,
      'datareporting.healthreport.uploadEnabled': false,
      'dom.push.connection.enabled': false,
      'media.gmp-manager.updateEnabled': false,
      'toolkit.telemetry.enabled': false,
    },
  },
};

const hasFirefox = !!BROWSERS.firefox.executablePath;

/** Node's own `require`: Puppeteer imports its Firefox driver, which jest's cannot. */
const launch = (name) =>
  process
    .getBuiltinModule('module')
    .createRequire(__filename)('puppeteer-core')
    .launch({ ...BROWSERS[name], timeout: 200_000 });

/** `/page?SCRIPT` is a page with that script, and `/files?NAME` a file in memory. `headers` go on every answer. */
async function serve(folder, headers, loaded) {
  const files = new Map();
  const server = http.createServer(async (request, response) => {
    const [route, query] = request.url.split(/[?&]/);
    const answer = (type, body) =>
      response.writeHead(body === undefined ? 204 : 200, { 'content-type': type, ...headers }).end(body);
    if (route === '/page') {
      return answer('text/html', `<!doctype html><body><script type="module" src="${query}"></script>`);
    }
    if (route === '/files') {
      const body = await text(request);
      if (request.method !== 'GET') {
        files.set(query, (request.method === 'POST' ? (files.get(query) ?? '') : '') + body);
      }
      return answer('text/plain', files.get(query));
    }
    const file = path.join(folder, route);
    if (!file.endsWith('js') || !fs.existsSync(file)) return response.writeHead(404).end();
    loaded.add(file);
    return answer('text/javascript', fs.readFileSync(file));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => (server.close(), server.closeAllConnections()),
  };
}

function createSite(sources) {
  const project = createEngineProject({
    'tsconfig.json': {
      compilerOptions: { target: 'ES2022', module: 'preserve', strict: true, types: [], skipLibCheck: true },
      include: ['src'],
    },
    'build.mjs': fs.readFileSync(path.join(__dirname, 'build.mjs')),
    'strip-types.cjs':
      "module.exports = (text) => require('esbuild').transformSync(text, { loader: 'ts', target: 'es2022' }).code;",
    ...sources,
  });
  const endings = [project.remove];
  const browsers = {};
  const built = new Map();
  const loaded = new Set();

  async function listen(headers) {
    const server = await serve(path.join(project.dir, 'dist'), headers, loaded);
    endings.push(server.close);
    return server.url;
  }

  /** Runs a command that serves, and gives the address that it prints. */
  async function start(args, env) {
    const options = { cwd: project.dir, env: { ...process.env, NODE_ENV: 'development', NO_COLOR: '1', ...env } };
    const child = spawn(process.execPath, args, { ...options, stdio: ['pipe', 'pipe', 'inherit'] });
    endings.push(() => child.kill());
    for await (const printed of child.stdout.iterator({ destroyOnReturn: false })) {
      const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(printed) ?? [];
      if (url) return url;
    }
    throw new Error(`${args.join(' ')} ended without an address.`);
  }

  /** Builds the entries once for each host. Gives the function that gives the address of an entry's page. */
  async function build(host, entries, headers) {
    const site = await listen(headers);
    if (host === 'vite-dev') {
      const url = await start(['build.mjs', host, ...entries], { SITE: site, HEADERS: JSON.stringify(headers ?? {}) });
      return (entry) => `${url}/page?/src/${entry}.ts`;
    }
    if (!built.has(host)) built.set(host, project.node(['build.mjs', host, ...entries], { timeout: 280_000 }));
    const { status, stdout, stderr } = built.get(host);
    if (status !== 0 || stderr) throw new Error(stdout + stderr);
    return (entry) => `${site}/page?/${host}/${entry}.js`;
  }

  async function newPage(browser = 'chromium') {
    if (!browsers[browser]) {
      browsers[browser] = launch(browser);
      endings.push(async () => (await browsers[browser]).close());
    }
    return (await browsers[browser]).newPage();
  }

  /** Opens a page, and gives what it logs as `outcome: JSON`. */
  async function outcomeOf(url, browser) {
    const page = await newPage(browser);
    try {
      return await new Promise((resolve, reject) => {
        page.on(
          'console',
          (message) => message.text().startsWith('outcome: ') && resolve(JSON.parse(message.text().slice(9))),
        );
        page.on('pageerror', (error) => /^(?:Uncaught )?(?:Reference|Syntax|Type)Error/.test(error) && reject(error));
        page.goto(url, { timeout: 200_000 }).catch(reject);
      });
    } finally {
      await page.close();
    }
  }

  async function remove() {
    for (const end of endings.reverse()) await end();
  }

  /** The text of each script that was loaded since the last call. */
  function loadedScripts() {
    const texts = Array.from(loaded, (file) => fs.readFileSync(file, 'utf8'));
    loaded.clear();
    return texts;
  }

  return { ...project, loadedScripts, build, start, newPage, outcomeOf, remove };
}

/** Runs a bundle from a copy of its folder, far from any node_modules. */
function runAlone(folder, main) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'enclose-alone-'));
  try {
    fs.cpSync(folder, cwd, { recursive: true });
    return spawnSync(process.execPath, [main], { cwd, encoding: 'utf8', timeout: 200_000 });
  } finally {
    fs.rmSync(cwd, { recursive: true });
  }
}

module.exports = { createSite, hasFirefox, runAlone };
