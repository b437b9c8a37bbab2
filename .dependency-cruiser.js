// The directions that imports may take. Imports of types count.

/** The parts of each folder, in order. A part may import only those before it. */
const ORDER = {
  src: 'packages runtime files diagnostics plan operators manifest analysis project engines cli',
  'src/analysis':
    'syntax program locations types origins captures lazy tracing operators recipes setup shipment code describe edits summaries',
  'src/runtime':
    'common platform format marking journal find graph narrow describe package-values write rebuild read recipes pack setup without',
  'src/engines': 'work threads web bullmq',
};

const within = (folder, parts) => `^${folder}/(${parts.join('|')})/`;

function rulesOfOrder([folder, text]) {
  const parts = text.split(' ');
  const forwards = parts.slice(0, -1).map((part, at) => ({
    name: 'only-earlier-folders',
    comment: `The order of ${folder} is: ${parts.join(', ')}.`,
    from: { path: within(folder, [part]) },
    to: { path: within(folder, parts.slice(at + 1)) },
  }));
  const unlisted = {
    name: 'folder-has-a-place',
    comment: 'Add the new folder to ORDER in .dependency-cruiser.js.',
    from: {},
    to: { path: `^${folder}/[^/]+/`, pathNot: within(folder, parts) },
  };
  return [...forwards, unlisted];
}

const RULES = [
  { name: 'no-cycle-of-files', from: {}, to: { circular: true } },
  { name: 'no-cycle-of-folders', scope: 'folder', from: {}, to: { circular: true } },
  ...Object.entries(ORDER).flatMap(rulesOfOrder),
  { name: 'hosts-come-last', from: { path: '^src/' }, to: { path: '^transforms/' } },
  {
    name: 'pools-need-no-compiler',
    comment: 'A program that ships closures must load none of the build.',
    from: { path: '^src/engines/' },
    to: { path: '^src/', pathNot: within('src', ['engines', 'runtime']) },
  },
];

module.exports = {
  forbidden: RULES.map((rule) => ({ severity: 'error', ...rule })),
  options: { includeOnly: '^(src|transforms)/', tsPreCompilationDeps: true },
};
