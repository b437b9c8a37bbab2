// Copies of the built package for scratch projects. One that a test leaves untouched serves the next project.
const { randomUUID } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');

const REPOSITORY = path.resolve(__dirname, '../..');
/** A folder that lasts for one run of jest. */
const SPARES = process.env.TESTS_SPARE_COPIES;

function copy(source, target) {
  fs.mkdirSync(target, { recursive: true });
  for (const entry of fs.readdirSync(source, { withFileTypes: true })) {
    (entry.isDirectory() ? copy : fs.copyFileSync)(`${source}/${entry.name}`, `${target}/${entry.name}`);
  }
}

function copyPackage(target) {
  for (const name of ['package.json', ...require('../../package.json').files]) {
    const [from, to] = [path.join(REPOSITORY, name), path.join(target, name)];
    if (!fs.existsSync(from)) continue;
    fs.mkdirSync(path.dirname(to), { recursive: true });
    (fs.statSync(from).isDirectory() ? copy : fs.copyFileSync)(from, to);
  }
}

/** Differs after any change under the folder. */
function stampOf(folder) {
  const stamps = fs.readdirSync(folder, { withFileTypes: true }).map((entry) => {
    const file = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return `${entry.name}(${stampOf(file)})`;
    const { size, mtimeMs, mode } = fs.lstatSync(file);
    return `${entry.name} ${size} ${mtimeMs} ${mode}`;
  });
  return stamps.join();
}

function takeSpare(target) {
  return fs.readdirSync(SPARES).some((name) => {
    try {
      fs.renameSync(path.join(SPARES, name), target);
      return true;
    } catch {
      // Another worker was quicker.
      return false;
    }
  });
}

/** Puts a copy at `target`. Returns a function to call before the folder is removed. */
function lendCopy(target) {
  fs.mkdirSync(path.dirname(target), { recursive: true });
  if (!SPARES || !takeSpare(target)) copyPackage(target);
  if (!SPARES) return () => {};
  const stamp = stampOf(target);
  return () => {
    const isThere = fs.lstatSync(target, { throwIfNoEntry: false })?.isDirectory();
    if (isThere && stampOf(target) === stamp) fs.renameSync(target, path.join(SPARES, randomUUID()));
  };
}

module.exports = { lendCopy };
