// Compiles src/ with the repository's babel.config.js, as `babel src --out-dir dist --extensions .ts` would, and runs it.
const fs = require('node:fs');
const path = require('node:path');
const { transformFileSync } = require('@babel/core');

// npm starts a script in the package's folder, but the user means a path from where they stand.
const userFolder = process.env.npm_lifecycle_event === 'start' ? process.env.INIT_CWD : undefined;
const folder = process.argv[2] && path.resolve(userFolder ?? '.', process.argv[2]);

// enclose-ts analyses the project that Babel runs in: this folder, with its tsconfig.json.
process.chdir(__dirname);
fs.mkdirSync('dist', { recursive: true });
for (const name of fs.readdirSync('src')) {
  const { code } = transformFileSync(path.join('src', name), { rootMode: 'upward' });
  fs.writeFileSync(path.join('dist', name.replace(/\.ts$/, '.js')), code);
}

require('./dist/main')
  .main(folder)
  .catch((error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
