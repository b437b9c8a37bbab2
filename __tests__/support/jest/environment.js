// Jest's Node environment, made fit for running compilers.
const vm = require('node:vm');
const { TestEnvironment } = require('jest-environment-node');

const { DONT_CONTEXTIFY } = vm.constants ?? {};

module.exports = class extends TestEnvironment {
  constructor(...args) {
    // Jest puts a proxy behind the global object, and every mention of `Map` or `Object` would go through it.
    const { createContext } = vm;
    if (DONT_CONTEXTIFY) vm.createContext = () => createContext(DONT_CONTEXTIFY);
    try {
      super(...args);
    } finally {
      vm.createContext = createContext;
    }
    this.global[Symbol.for('tests.require-outside')] = require;
  }
};
