const path = require('node:path');
const { webpack: enclose } = require('enclose-ts/unplugin');
const webpack = require('webpack');
const { entries, minify, bundlePackages, loader, loaderOptions, checksTypes, plugin = true } = require('./host.json');

const LOADERS = {
  babel: { loader: 'babel-loader', options: { cacheDirectory: true, ...loaderOptions } },
  swc: { loader: 'swc-loader', options: loaderOptions },
  typescript: {
    loader: 'ts-loader',
    options: {
      transpileOnly: !checksTypes,
      reportFiles: ['src/{basic,spark,job}*/**'],
      compilerOptions: { sourceMap: true, module: 'preserve', moduleResolution: 'bundler' },
    },
  },
};

const config = {
  mode: minify ? 'production' : 'development',
  target: 'node20',
  // One copy of the packages, or each entry's would be minified in turn.
  optimization: { splitChunks: bundlePackages ? { chunks: 'all' } : false },
  devtool: 'source-map',
  cache: { type: 'filesystem' },
  entry: entries,
  output: {
    path: path.resolve('out'),
    library: { type: 'commonjs2' },
    devtoolModuleFilenameTemplate: '[absolute-resource-path]',
  },
  externals: ({ request }, done) =>
    !bundlePackages && /^[a-z@]/.test(request) ? done(null, `commonjs ${request}`) : done(),
  resolve: { extensions: ['.ts', '.tsx', '.js', '.jsx'], extensionAlias: { '.js': ['.ts', '.js'] } },
  module: { rules: [{ test: /\.[cm]?[jt]sx?$/, exclude: /node_modules/, ...LOADERS[loader] }] },
  plugins: plugin ? [enclose()] : [],
};

function report(error, stats) {
  console.log(error ?? stats.toString('errors-warnings'), '\nBuilt.');
  if (error || stats.hasErrors()) process.exitCode = 1;
}

if (process.argv.includes('--watch')) webpack(config).watch({}, report);
else webpack(config, report);
