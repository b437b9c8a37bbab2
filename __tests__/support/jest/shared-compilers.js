// Jest loads every module anew for each test file. These are loaded once for each of its workers, and stay warm.
const requireOutside = globalThis[Symbol.for('tests.require-outside')];

for (const name of ['typescript', '@babel/core']) jest.doMock(name, () => requireOutside(name));
