// Compiles the project in the working folder twice: into `out` with the plugin, and into `local` without it.
const fs = require('node:fs');
const path = require('node:path');
const { stripVTControlCharacters } = require('node:util');
const ts = require('typescript');

const REPOSITORY = path.join(__dirname, '../..');
const configFile = path.resolve('tsconfig.json');
const config = ts.getParsedCommandLineOfConfigFile(configFile, {}, ts.sys);
const errors = {};
const outputs = [];

const nameOf = (file) => path.relative('.', file).replaceAll(path.sep, '/');
const outputOf = (folder, file) => path.join(folder, nameOf(file).replace(/\.([cm]?)[jt]sx?$/, '.$1js'));

function compileWithBabel(file, withPlugin) {
  const modules = /\.m[jt]s$/.test(file) ? false : 'commonjs';
  const version = config.options.experimentalDecorators ? 'legacy' : '2023-11';
  const decorators = [require.resolve('@babel/plugin-proposal-decorators'), { version }];
  return require('@babel/core').transformFileSync(file, {
    configFile: false,
    babelrc: false,
    plugins: [...(withPlugin ? [require(path.join(REPOSITORY, 'dist/transforms/babel'))] : []), decorators],
    presets: [
      [
        require.resolve('@babel/preset-env'),
        {
          targets: { node: 'current' },
          modules,
          include: ['transform-class-properties', 'transform-class-static-block'],
        },
      ],
      require.resolve('@babel/preset-typescript'),
    ],
  }).code;
}

const programs = new Map();

function compileWithTypeScript(file, withPlugin) {
  if (!programs.has(withPlugin)) {
    programs.set(withPlugin, ts.createProgram(config.fileNames, { ...config.options, outDir: 'out' }));
  }
  const program = programs.get(withPlugin);
  const transformer = require(path.join(REPOSITORY, 'dist/transforms/transformer'));
  const before = withPlugin ? [transformer(program, {}, { ts })] : [];
  let code;
  program.emit(program.getSourceFile(file), (_, text) => (code = text), undefined, false, { before });
  return code;
}

const compile = process.argv[2] === 'typescript' ? compileWithTypeScript : compileWithBabel;
for (const file of config.fileNames.filter((name) => !/\.d\.[cm]?ts$|\.json$/.test(name))) {
  outputs.push([outputOf('local', file), compile(file, false)]);
  try {
    outputs.push([outputOf('out', file), compile(file, true)]);
  } catch (error) {
    errors[nameOf(file)] = stripVTControlCharacters(error.message);
  }
}
for (const [file, code] of outputs) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, code);
}
fs.writeFileSync('errors.json', JSON.stringify(errors));
