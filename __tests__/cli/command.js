const path = require('node:path');

const BIN = path.join(__dirname, '../..', require('../../package.json').bin['enclose-ts']);

/** Runs the command in a scratch project, whatever colour the test run itself was asked for. */
function enclose(project, args, env) {
  const result = project.node([BIN, ...args], { env: { ...process.env, FORCE_COLOR: '', NO_COLOR: '', ...env } });
  // Whether progress shows depends on how busy the machine is.
  return { ...result, stderr: result.stderr.replace(/^Analysed \d+ of .*\n/gm, '') };
}

/** The output of `check --format json`. */
function checkAsJson(project, ...args) {
  const { status, stdout, stderr } = enclose(project, ['check', '--format', 'json', ...args]);
  if (status !== 0 && status !== 1) throw new Error(`check exited with ${status}: ${stderr}`);
  return { status, ...JSON.parse(stdout) };
}

module.exports = { checkAsJson, enclose };
