// A project in memory, and the phases that answer when asked. No host, cache or run time takes part.
const os = require('node:os');
const path = require('node:path');
const ts = require('typescript');

const phase = (name) => require(`../../../dist/src/analysis/${name}`);

const ROOT = path.join(os.tmpdir(), 'enclose-in-memory');

function readProject(files) {
  const sources = new Map(Object.entries(files).map(([name, text]) => [path.join(ROOT, name), text]));
  const input = { root: ROOT, sources, declarations: [], readFile: ts.sys.readFile };
  const loaded = phase('program/load').loadProgram(input, new Map());
  const { program, host, resolver, imports, configurations } = loaded;
  const lookups = new (phase('lookups').Lookups)();
  const modules = new (phase('program/modules').Modules)(loaded.files, resolver, lookups);
  const { types, classifier } = phase('types').readTypes(loaded, ROOT);
  const { properties, originOf } = phase('origins').readOrigins(modules, types, lookups);
  return {
    ...{ program, host, resolver, imports, configurations, modules, types, classifier, properties, originOf },
    ...phase('captures').readCaptures({ configurations, modules, types, originOf }, lookups),
    lookups,
    locations: new (phase('locations/locations').Locations)(ROOT, host.readFile),
    lazyFiles: new (phase('lazy').LazyFiles)(configurations, modules, types),
    verdicts: new (phase('types/verdicts').Verdicts)(types, classifier, new Set()),
    // A fault fails the test, where a build would only warn.
    contain: (_node, work) => work(),
  };
}

/** The first and outermost node with exactly this text. */
function nodeOf({ modules }, text) {
  const within = (node) => (node.getText() === text ? node : ts.forEachChild(node, within));
  const found = modules.files.map((file) => ts.forEachChild(file, within)).find(Boolean);
  if (!found) throw new Error(`No node reads ${text}`);
  return found;
}

/** What the operators' phase would give for a call that ships its first argument. */
function operatorCall(project, text) {
  const call = nodeOf(project, text);
  return { call, operator: { name: 'run', closures: [0] }, closures: [call.arguments[0]], isDirect: true };
}

const textsOf = (nodes) => Array.from(nodes, (node) => node.getText());

module.exports = { nodeOf, operatorCall, phase, readProject, ROOT, textsOf };
