// ESLint in a process that stays alive between requests, as an editor's does.
const { fork } = require('node:child_process');
const { once } = require('node:events');
const path = require('node:path');

/** `eslint` is the package to lint with. `lint` takes the file from disk unless it is given its text. */
function startEditor(project, eslint = 'eslint') {
  const child = fork(path.join(__dirname, 'editor.js'), [eslint], { cwd: project.dir });
  async function ask(request) {
    child.send(request);
    const [{ error, ...answer }] = await once(child, 'message');
    if (error) throw new Error(error);
    return answer;
  }
  return {
    ask,
    lint: async (file, text, config) => (await ask({ file, text, config })).results[0].messages,
    stop: () => child.kill(),
  };
}

const codesOf = (messages) => messages.map(({ ruleId, line }) => `${ruleId?.replace('enclose-ts/', '')}:${line}`);

function underlined(text, { line, column, endLine, endColumn }) {
  const lines = text.split('\n').slice(line - 1, endLine);
  lines.push(lines.pop().slice(0, endColumn - 1));
  return lines.join('\n').slice(column - 1);
}

const applied = (text, { fix }) => text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]);

module.exports = { applied, codesOf, startEditor, underlined };
