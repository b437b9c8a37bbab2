// Compiles the fixtures' project with Babel, in a process of its own: `node fixtures-build.js [--without-plugin]`.
const fs = require('node:fs');
const path = require('node:path');
const babel = require('@babel/core');
const { readFolder } = require('./fixtures');

const ENCLOSE = require.resolve('enclose-ts/babel');
const SYNTAX = [[require.resolve('@babel/plugin-proposal-decorators'), { version: '2023-11' }]];
const LANGUAGES = [require.resolve('@babel/preset-react'), require.resolve('@babel/preset-typescript')];
const COMMONJS = [require.resolve('@babel/preset-env'), { targets: { node: '20' }, modules: 'commonjs' }];

/** Stands in for the package where closures are called in place. */
const LOCAL_RUNTIME = {
  'index.js': `
    exports.pack = exports.enclose = (value) => value;
    exports.unpack = async (value) => value;
    exports.codec = () => {};
    exports.perWorker = (create) => {
      let made;
      return { get: () => (made ??= [create()])[0] };
    };`,
  'marks.js': `module.exports = require(${JSON.stringify(require.resolve('enclose-ts/marks'))});`,
};

function write(file, text) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}

function compile(filename, text, plugins, presets) {
  const sourceType = filename.endsWith('.cjs') ? 'script' : 'module';
  const options = { filename, sourceType, configFile: false, babelrc: false, highlightCode: false };
  return babel.transformSync(text, {
    ...options,
    plugins: [...plugins, ...SYNTAX],
    presets: [...presets, ...LANGUAGES],
  }).code;
}

const outputs = {};
const errors = {};

for (const [file, text] of Object.entries(readFolder('src'))) {
  const source = `src/${file}`;
  const target = file.replace(/\.[jt]sx?$/, '.js');
  const isCode = /\.c?[jt]sx?$/.test(file) && !file.endsWith('.d.ts');
  const runnable = (plugins) => (isCode ? compile(source, text, plugins, [COMMONJS]) : text);
  try {
    write(`local/${target}`, runnable([]));
    if (process.argv.includes('--without-plugin')) continue;
    const code = runnable([ENCLOSE]);
    write(`out/${target}`, code);
    write(`in-place/${target}`, code);
    if (isCode && (code.includes('enclose-ts/marks') || /\/input\.\w+$/.test(file))) {
      outputs[source] = compile(source, text, [ENCLOSE], []);
    }
  } catch (error) {
    errors[source] = process.env.FIXTURES ? error.stack : error.message;
  }
}
for (const folder of ['local', 'in-place']) {
  for (const [file, text] of Object.entries(LOCAL_RUNTIME)) write(`${folder}/node_modules/enclose-ts/${file}`, text);
}
write('build.json', JSON.stringify({ outputs, errors }));
