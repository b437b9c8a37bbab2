const { plugins, loose, targets = { node: '20' } } = require('./host.json');

module.exports = {
  plugins: [...(plugins ?? ['enclose-ts/babel']), ['@babel/plugin-proposal-decorators', { version: '2023-11' }]],
  presets: [
    ['@babel/preset-env', { targets, ...(loose && { loose }) }],
    ['@babel/preset-react', { runtime: 'classic' }],
    '@babel/preset-typescript',
  ],
  overrides: [{ test: /\.cjs$/, sourceType: 'script' }],
};
