const { execSync } = require('node:child_process');
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { createEngineProject } = require('./support/project');
const tested = require('./package.json').devDependencies;

function nonceFor(block) {
  let nonce = 0;
  while (!createHash('sha256').update(`${block}:${nonce}`).digest('hex').startsWith('000')) nonce++;
  return nonce;
}

test.each([
  ['playwright', 'playwright-core', 'this.inEuros', 'this.metrics', ['Total: 42 EUR']],
  ['puppeteer', 'puppeteer-core', 'this.isNew', 'this.queue', ['To visit: /tea, /cups']],
  [
    'workerpool',
    'workerpool',
    'this.nonceFor',
    'this.peer',
    [`Nonces: ${['one', 'two', 'three'].map(nonceFor).join(', ')}`],
  ],
  ['beam', 'apache-beam', 'this.wordsOf', 'this.statusFeed', ['be: 2', 'not: 1']],
])('examples/%s ships a method and leaves its socket behind', (name, engine, method, socket, lines) => {
  const folder = path.join(__dirname, '../../examples', name);
  const files = fs.readdirSync(folder).filter((file) => /\.ts$|^(package|tsconfig)\.json$/.test(file));
  const project = createEngineProject(
    Object.fromEntries(files.map((file) => [file, fs.readFileSync(path.join(folder, file))])),
  );
  try {
    expect(JSON.parse(project.read('package.json')).dependencies[engine]).toBe(tested[engine]);
    const printed = execSync('npm start --silent', { cwd: project.dir, encoding: 'utf8', timeout: 200_000 });
    expect(printed.split('\n')).toEqual(expect.arrayContaining(lines));
    const [closure] = project.manifest().closures;
    expect(closure.captures).toContainEqual(expect.objectContaining({ path: method, fix: 'detach' }));
    expect(closure.leftBehind).toContain(socket);
  } finally {
    project.remove();
  }
});
