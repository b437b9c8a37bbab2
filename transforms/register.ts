// `node --import enclose-ts/register job.ts`. Every worker thread that inherits the flag loads this, so it stays light.
import Module from 'node:module';
import { pathToFileURL } from 'node:url';
import { hookRequire } from './register/commonjs';

if (!Module.register) throw new Error(`enclose-ts/register needs Node 20.6 or later, and this is ${process.version}.`);

process.setSourceMapsEnabled(true);
hookRequire();

// Node 26 deprecates `register`, and Node 20 has nothing else.
if (parseInt(process.versions.node) < 26) Module.register(pathToFileURL(require.resolve('./register/off-thread')));
else (Module as unknown as { registerHooks(hooks: object): void }).registerHooks(require('./register/in-thread'));
