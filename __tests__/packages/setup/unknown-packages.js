// Small packages that the table does not know, as files of a scratch project's parent folder.
const PACKAGES = {
  // It cannot reach outside its process.
  tally: `let step = 1;
    const rules = new WeakMap();
    exports.configure = (options) => { step = options.step; };
    exports.add = (amount) => { step += amount; };
    exports.next = (n) => n + step;
    exports.each = (items, visit) => { for (const item of items) visit(item); };
    exports.later = async (visit) => { await null; visit(); };
    exports.scaled = (n) => n * (globalThis.tallyScale ?? 1);
    const note = (key, holder, rule) => rules.set(holder, [...(rules.get(holder) ?? []), key + ':' + rule]);
    exports.rule = (rule) => (target, key) => {
      if (typeof key === 'object') return note(key.name, key.metadata, rule), void (key.metadata.count = (key.metadata.count ?? 0) + 1);
      note(key, target.constructor, rule);
      if (!Object.hasOwn(target.constructor, 'fields')) target.constructor.fields = [];
      target.constructor.fields.push(key);
    };
    exports.rulesOf = (holder) => rules.get(holder);`,
  // It writes files.
  diary: `const fs = require('node:fs');
    let prefix = '';
    exports.configure = (next) => { prefix = next; };
    exports.write = (file, line) => { fs.appendFileSync(file, prefix + line + '\\n'); };
    exports.read = (file) => prefix + fs.readFileSync(file, 'utf8');
    exports.logged = () => () => { fs.appendFileSync('decorated-' + process.pid, 'x'); };`,
  'tally-double': `require('tally').twice = (n) => n * 2;`,
  'last-item': `Object.defineProperty(Array.prototype, 'lastItem', { get() { return this[this.length - 1]; } });`,
  'tally-report': `const tally = require('tally'); exports.report = () => 'next is ' + tally.next(0);`,
};

module.exports = Object.fromEntries(
  Object.entries(PACKAGES).flatMap(([name, code]) => [
    [`../node_modules/${name}/index.js`, code],
    [`../node_modules/${name}/package.json`, { name, dependencies: name.startsWith('tally-') ? { tally: '*' } : {} }],
  ]),
);
