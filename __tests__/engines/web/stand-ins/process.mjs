// The package `assert` needs this much.
globalThis.process = { env: {}, on() {} };
