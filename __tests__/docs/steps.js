// Reads a page as the steps that its reader takes. Each fenced block is one of these:
//
//   a file     It starts with the comment `// name.ts`, or its fence says `title="name.csv"`.
//   an edit    A `diff` block with a title. A line that holds only `…` separates its hunks.
//   set-up     A `sh` block. What it prints is not shown.
//   commands   A `console` block: each `$ command`, then all that it prints, in which `…` stands for any text.
//              The fence says `fails` if they exit with an error, and `background` if they keep running.
//
// Any other block is refused, unless its fence says `untested`.
const { readPage } = require('./extract');

const BLOCK = /^```(\w*)(.*)\n([^]*?)^```$/gm;

function hunksOf(diff) {
  const side = (lines, without) =>
    lines.flatMap((line) => (line.startsWith(without) ? [] : `${line.slice(1)}\n`)).join('');
  return diff.split(/^ *…\n/m).map((hunk) => {
    const lines = hunk.split('\n').slice(0, -1);
    return { before: side(lines, '+'), after: side(lines, '-') };
  });
}

function commandsOf(session, flags) {
  return session
    .split(/^\$ /m)
    .slice(1)
    .map((entry) => {
      const [command, ...printed] = entry.split('\n');
      return { kind: 'command', command, prints: printed.join('\n').trim(), flags };
    });
}

function stepsOfBlock(language, fence, text) {
  const flags = fence.trim().split(' ');
  const file = /title="(.+?)"/.exec(fence)?.[1] ?? /^\/\/ ([\w./-]+\.\w+)\n/.exec(text)?.[1];
  if (flags.includes('untested')) return [];
  if (language === 'console') return commandsOf(text, flags);
  if (language === 'sh') {
    const lines = text.trim().split('\n');
    return lines.map((line) => ({ kind: 'set-up', command: line.replace(/ +# .*/, '') }));
  }
  if (!file) throw new Error(`This block names no file:\n${text}`);
  return [language === 'diff' ? { kind: 'edit', file, hunks: hunksOf(text) } : { kind: 'file', file, text }];
}

/** Each step has a `title`, which says where on the page it is. */
function stepsOf(page) {
  const text = readPage(page);
  return [...text.matchAll(BLOCK)].flatMap(({ 1: language, 2: fence, 3: content, index }) =>
    stepsOfBlock(language, fence, content).map((step) => ({
      ...step,
      title: `${page}:${text.slice(0, index).split('\n').length} ${step.command ?? step.file}`,
    })),
  );
}

module.exports = { stepsOf };
