// Faults that the analysis must find through other code. __fixtures__/diagnostics has the plain form of each.
const { summariseChain } = require('../../dist/src/diagnostics/render');
const { checkAsJson } = require('../cli/command');
const { createProject } = require('../support/project');

const IMPORTS = "import { Socket } from 'node:net';\nimport { pack } from 'enclose-ts';\n";

/** File name, program, code, chain. */
const REJECTED = [
  [
    'one-of-two-closures.ts',
    `let total = 0;
    pack(total > 1 ? () => 1 : () => total++);`,
    'lost-write',
    /^total$/,
  ],
  [
    'generator-declared-as-an-iterator.ts',
    `function* count(): IterableIterator<number> { yield 1; }
    const ids = count();
    pack(() => [...ids]);`,
    'unserializable-capture',
    /^ids: Generator$/,
  ],
  [
    'destructured-method.ts',
    `class Scaler { k = 2; scale(n: number) { return n * this.k; } }
    const scaler = new Scaler();
    const { scale } = scaler;
    pack(scale);`,
    'unbound-method',
    /^scaler\.scale$/,
  ],
  [
    'element-of-a-collection.ts',
    `const groups = new Map<string, number[]>();
    pack(() => groups.get('a')?.push(1));`,
    'lost-write',
    /^groups\[…\]$/,
  ],
  [
    'method-of-a-class-built-on-the-worker.ts',
    `const log = new Socket();
    class Writer { send() { return log.write('x'); } }
    pack(() => new Writer().send());`,
    'unserializable-capture',
    /^Writer → \.send → log: Socket$/,
  ],
  [
    'factory-argument.ts',
    `const writer = (link: Socket) => (text: string) => link.write(text);
    pack(writer(new Socket()));`,
    'unserializable-capture',
    /link: Socket$/,
  ],
  [
    'generic-field.ts',
    `class Box<T> {
      constructor(private value: T) {}
      show() { return String(this.value); }
    }
    const box = new Box(new Socket());
    pack(() => box.show());`,
    'unserializable-capture',
    /^box\.show → .*value: Socket$/,
  ],
  [
    'unexported-in-another-file.ts',
    `import { send } from './io';
    pack((text: string) => send(text));`,
    'unserializable-capture',
    /^send → link: Socket$/,
  ],
  [
    'optional-field-asserted.ts',
    `export class Client {
      link?: Socket;
      open() { this.link = new Socket(); }
      run() { return pack(() => this.link!.write('x')); }
    }`,
    'unserializable-capture',
    /^this\.link: Socket/,
  ],
  [
    'standard-output.ts',
    `export class Job {
      log = process.stdout;
      run() { return pack(() => this.log.write('')); }
    }`,
    'unserializable-capture',
    /^this\.log: .*WriteStream/,
  ],
  [
    'accessor-of-a-handle.ts',
    `import { Writable } from 'node:stream';
    class Sink extends Writable {}
    const sink = new Sink();
    pack(() => sink.destroyed);`,
    'unserializable-capture',
    /^sink: /,
  ],
  [
    'this-escapes.ts',
    `const show = (job: Job) => Object.keys(job);
    export class Job {
      factor = 1;
      link = new Socket();
      run() { return pack(() => show(this)); }
    }`,
    'unserializable-capture',
    /link: Socket$/,
  ],
  [
    'field-write.ts',
    `export class Job {
      count = 0;
      run() { return pack(() => this.count++); }
    }`,
    'lost-write',
    /^this\.count/,
  ],
  [
    'write-behind-a-wrapper.ts',
    `const each = (fn: (key: string) => void) => pack((key: string) => fn(key));
    const counts: Record<string, number> = {};
    each((key) => { counts[key] = 1; });`,
    'lost-write',
    /counts/,
  ],
  [
    'method-of-a-literal.ts',
    `const tools = { factor: 2, scale(n: number) { return n * this.factor; } };
    pack(tools.scale);`,
    'unbound-method',
    /^tools\.scale/,
  ],
  [
    'require-of-a-computed-path.ts',
    `const load = (name: string) => require('./locales/' + name);
    pack(() => load('fr'));`,
    'unshippable-function',
    /^load$/,
  ],
  [
    'import-of-a-computed-path.ts',
    'const load = (name: string) => import(`../locales/${name}.js`);\npack(() => load("fr"));',
    'unshippable-function',
    /^load$/,
  ],
  [
    'flow-cast.js',
    'const k = 1;\nconst read = () => { return (k: any); };\npack(() => read());',
    'unshippable-function',
    /^read$/,
  ],
];

let project, errors;

beforeAll(() => {
  project = createProject({
    ...Object.fromEntries(REJECTED.map(([file, program]) => [file, IMPORTS + program])),
    'io.ts': `${IMPORTS}const link = new Socket();\nexport const send = (text: string) => link.write(text);`,
  });
  errors = checkAsJson(project).diagnostics.filter(({ severity }) => severity === 'error');
});
afterAll(() => project.remove());

test.each(REJECTED)('%s', (file, _, code, chain) => {
  const found = errors.filter((error) => error.file === file);
  expect(found.map((error) => [error.code, summariseChain(error.chain)])).toEqual([
    [code, expect.stringMatching(chain)],
  ]);
});
