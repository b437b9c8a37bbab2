// Whichever compiler comes after the plugin, and however it is set up, a shipped class makes the local instances.
const { projectFiles } = require('../support/fixtures');
const { HOSTS, setUp, tspc } = require('./support/hosts');
const { CLASS_FIELDS_PROBE } = require('./support/probes');

const withSettings = (name, settings) => ({ ...HOSTS[name], settings: { ...HOSTS[name].settings, ...settings } });
const withTsconfig = (name, tsconfig) => ({ ...HOSTS[name], files: { 'tsconfig.json': tsconfig } });
const KEEPS_EMPTY = { configFile: false, presets: [['@babel/preset-typescript', { allowDeclareFields: true }]] };
const swc = (useDefineForClassFields) => ({
  loader: 'swc',
  loaderOptions: {
    jsc: { target: 'es2022', parser: { syntax: 'typescript' }, transform: { useDefineForClassFields } },
  },
});

test.each(
  Object.entries({
    'Vite with no tsconfig': withTsconfig('vite', null),
    'Vite with no target, minified': withTsconfig('vite-minified', {}),
    'esbuild with no target': withTsconfig('esbuild', {}),
    'esbuild with an old target': withTsconfig('esbuild', { compilerOptions: { target: 'ES2019' } }),
    'Rollup with Babel, keeping empty fields': withSettings('rollup', { babel: KEEPS_EMPTY }),
    'webpack with Babel, keeping empty fields': withSettings('webpack', {
      loader: 'babel',
      loaderOptions: KEEPS_EMPTY,
    }),
    'webpack with swc, defining': { ...withSettings('webpack', swc(true)), compilerOptions: { target: 'ES2019' } },
    'webpack with swc, assigning, minified': withSettings('webpack', { ...swc(false), minify: true }),
    'TypeScript 5 with the target that its module implies': tspc({ target: undefined }, { toolchain: 'typescript-5' }),
    'TypeScript 5 with no target': tspc({ target: undefined, module: 'commonjs' }, { toolchain: 'typescript-5' }),
    'TypeScript 6 with no target': tspc({ target: undefined }),
  }),
)('%s', async (_, host) => {
  const project = setUp(host, projectFiles([CLASS_FIELDS_PROBE]), [CLASS_FIELDS_PROBE]);
  try {
    expect(project.build()).toMatchObject({ status: 0 });
    const { value, error } = project.outcomes()['class-fields'];
    expect(error).toBeUndefined();
    expect(value.shipped).toEqual(value.local);
  } finally {
    await project.remove();
  }
});
