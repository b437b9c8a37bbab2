// Compiles a program with and without the plugin.
const path = require('node:path');
const babel = require('@babel/core');

/** With no `targets` only types and modules are compiled, which takes a fraction of the time. */
function compilerFor(cwd, enclose, targets) {
  const item = (type, ...value) => babel.createConfigItemSync(value, { type, dirname: cwd });
  const environment = targets
    ? item('preset', require.resolve('@babel/preset-env'), { targets, modules: 'commonjs' })
    : item('preset', () => ({
        plugins: [
          require.resolve('@babel/plugin-transform-export-namespace-from'),
          require.resolve('@babel/plugin-transform-modules-commonjs'),
        ],
      }));
  const presets = [environment, item('preset', require.resolve('@babel/preset-typescript'))];
  const plugin = item('plugin', enclose);
  const options = { cwd, configFile: false, babelrc: false, browserslistConfigFile: false, compact: true, presets };

  return (folder, sources) => {
    const build = { plain: {}, marked: {}, warnings: [] };
    const { write } = process.stderr;
    for (const [file, text] of Object.entries(sources)) {
      const filename = path.join(cwd, folder, file);
      const codeWith = (...plugins) => babel.transformSync(text, { ...options, plugins, filename }).code;
      process.stderr.write = (warning) => build.warnings.push(warning) > 0;
      try {
        build.marked[file] = codeWith(plugin);
      } catch (error) {
        build.buildError ??= error;
      } finally {
        process.stderr.write = write;
      }
      const isUntouched = build.marked[file]?.includes('enclose-ts/marks') === false;
      build.plain[file] = isUntouched ? build.marked[file] : codeWith();
    }
    return build;
  };
}

module.exports = { compilerFor };
