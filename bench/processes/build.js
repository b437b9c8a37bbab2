// build.js TOOL: compiles src/ of the working directory into out/TOOL/.
const fs = require('node:fs');
const path = require('node:path');
const compilers = require('./compilers');
const { usage } = require('./usage');

/** Gives the function that builds one file again. */
function buildAll(tool) {
  const compile = compilers[tool]();
  function build(file) {
    const target = path.join('out', tool, file.replace(/\.ts$/, '.js'));
    const code = compile(path.resolve('src', file));
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, code);
    return code;
  }
  for (const file of fs.readdirSync('src', { recursive: true })) if (file.endsWith('.ts')) build(file);
  return build;
}

if (require.main === module) {
  buildAll(process.argv[2]);
  const loadedTypeScript = Object.keys(require.cache).some((file) => /[\\/]typescript[\\/]lib[\\/]/.test(file));
  const megabytes = process.resourceUsage().maxRSS / 1024;
  console.log(JSON.stringify({ cpuMs: usage().cpuMs, megabytes, loadedTypeScript }));
}

module.exports = { buildAll };
