module.exports = {
  // In a project of your own this is 'enclose-ts/babel'. Here the package refers to itself, which takes Node's resolver.
  plugins: [require.resolve('enclose-ts/babel')],
  presets: [['@babel/preset-env', { targets: { node: 'current' } }], '@babel/preset-typescript'],
};
