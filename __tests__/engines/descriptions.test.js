// Holds the descriptions to the engines' own declarations, so that a new way to ship a function fails here.
const fs = require('node:fs');
const path = require('node:path');
// Ours: Beam installs another version beside this file.
const ts = require('../../node_modules/typescript');
const { ENGINE_OPERATORS, ENGINE_PACKAGES } = require('../../dist/src/operators');

const installed = (file) => path.join(__dirname, 'node_modules', file);
const BEAM = installed('apache-beam/dist/src/apache_beam');
const beamFiles = (folder) =>
  fs
    .readdirSync(path.join(BEAM, folder))
    .filter((file) => file.endsWith('.d.ts'))
    .map((file) => path.join(BEAM, folder, file));

const LISTENERS = /\.(on|once|off|addListener|removeListener|prependListener|waitForEvent):/;

/** `local` matches the functions that the engine calls on the sender. `objects` are types whose methods it ships. */
const ENGINES = {
  'playwright-core': {
    files: [installed('playwright-core/types/types.d.ts')],
    local: [
      LISTENERS,
      /\.(exposeBinding|exposeFunction|addLocatorHandler|route|routeWebSocket|unroute):/,
      /\.(waitForRequest|waitForResponse|waitForURL):/,
      /^WebSocketRoute\.on/,
    ],
  },
  'puppeteer-core': {
    files: [installed('puppeteer-core/lib/types.d.ts')],
    objects: ['CustomQueryHandler'],
    local: [
      LISTENERS,
      /\.(exposeFunction|enqueueInterceptAction|waitFor(Target|Device|Request|Response|Frame)):/,
      /^(Connection|CustomQuerySelectorRegistry\.register):/,
    ],
  },
  workerpool: { files: [installed('workerpool/types/Pool.d.ts')], local: [], otherVersions: ['WorkerPool.exec:0'] },
  'apache-beam': {
    files: [path.join(BEAM, 'pvalue.d.ts'), ...['transforms', 'io', 'testing'].flatMap(beamFiles)],
    objects: ['DoFn', 'CombineFn', 'WindowFn'],
    local: [
      /\.(apply|applyAsync|runAsync):/,
      /^(withName|withContext|createWindowingStrategyProto|rawExternalTransform):/,
      /^(PCollection|AsyncPTransformClass|GroupByAndCombine):/,
    ],
  },
};

/** Every parameter that takes a function, as `Owner.method:position`. */
function functionParameters({ files, objects = [] }) {
  const program = ts.createProgram(files, {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    types: [],
  });
  const checker = program.getTypeChecker();
  const takesFunction = (declared) => {
    const type = checker.getBaseConstraintOfType(declared) ?? declared;
    if (type.isUnion()) return type.types.some(takesFunction);
    return type.getCallSignatures().length > 0 || ['Function', ...objects].includes(type.symbol?.name);
  };
  const nameOf = (node) => {
    if (ts.isFunctionDeclaration(node)) return node.name.text;
    const owner = node.parent?.name?.getText();
    if (ts.isConstructorDeclaration(node)) return owner;
    if (owner && (ts.isMethodDeclaration(node) || ts.isMethodSignature(node))) return `${owner}.${node.name.getText()}`;
  };
  const found = new Set();
  const visit = (node) => {
    const name = nameOf(node);
    if (!name) return ts.forEachChild(node, visit);
    node.parameters.forEach((parameter, position) => {
      if (takesFunction(checker.getTypeAtLocation(parameter))) found.add(`${name}:${position}`);
    });
  };
  files.forEach((file) => visit(program.getSourceFile(file)));
  return [...found];
}

const describedIn = (module) => ENGINE_OPERATORS.filter((operator) => operator.module === module);

test.each(Object.entries(ENGINES))(
  '%s: every function parameter is described or known to run locally',
  (module, engine) => {
    const shipped = functionParameters(engine).filter((entry) => !engine.local.some((pattern) => pattern.test(entry)));
    const described = describedIn(module).flatMap(({ name, closures = [] }) => closures.map((at) => `${name}:${at}`));
    expect(described.sort()).toEqual([...shipped, ...(engine.otherVersions ?? [])].sort());
  },
);

test('puppeteer is described as puppeteer-core is', () => {
  const asCore = describedIn('puppeteer').map((operator) => ({ ...operator, module: 'puppeteer-core' }));
  expect(asCore).toEqual(describedIn('puppeteer-core'));
});

test('importing any described package starts the analysis', () => {
  expect(ENGINE_PACKAGES).toEqual(expect.arrayContaining(ENGINE_OPERATORS.map(({ module }) => module)));
});
