// Each entry loads a tool and gives `(file) => code`.
const fs = require('node:fs');

function babelWith(...plugins) {
  const { transformFileSync } = require('@babel/core');
  const options = {
    configFile: false,
    babelrc: false,
    plugins: plugins.map((plugin) => require.resolve(plugin)),
    presets: [
      [require.resolve('@babel/preset-env'), { targets: { node: 'current' } }],
      require.resolve('@babel/preset-typescript'),
    ],
    overrides: [
      {
        test: /[\\/]src[\\/]effect[\\/]/,
        compact: false,
        presets: [[require.resolve('@babel/preset-typescript'), { allowDeclareFields: true }]],
      },
    ],
  };
  return (file) => transformFileSync(file, options).code;
}

/** ts-closure-transform is written for TypeScript 5.3, which is the one in bench/node_modules. It checks no types. */
function typescriptWith(transformers) {
  const ts = require('typescript');
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS };
  return (fileName) =>
    ts.transpileModule(fs.readFileSync(fileName, 'utf8'), { fileName, compilerOptions, transformers }).outputText;
}

module.exports = {
  babel: () => babelWith(),
  enclose: () => babelWith('../../dist/transforms/babel'),
  worklets: () => babelWith('react-native-worklets/plugin'),
  typescript: () => typescriptWith(),
  'ts-closure-transform'() {
    const { beforeTransform, afterTransform } = require('ts-closure-transform');
    return typescriptWith({ before: [beforeTransform()], after: [afterTransform()] });
  },
};
