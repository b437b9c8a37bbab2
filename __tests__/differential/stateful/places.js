// The places in which a statement can stand, and the ways in which it comes to run, or not.

/** Wraps statements that `write(scope)` gives, and gives statements. */
function wrapped(s, write) {
  const name = s.program.fresh('step');
  return s.pick(
    () => write(s),
    () => write(s),
    () => `function ${name}() { ${write(s)} } ${name}();`,
    () => `const ${name} = () => { ${write(s)} }; ${name}(); ${name}();`,
    () => `function ${name}() { ${write(s)} }`,
    () => `for (let turn = 0; turn < ${s.choices.below(4)}; turn++) { ${write(s)} }`,
    () => `[1, 2].forEach(() => { ${write(s)} });`,
    () => `if (Number('${s.choices.below(2)}')) { ${write(s)} } else { ${write(s)} }`,
    () => `try { ${write(s)} throw new Error('on purpose'); } catch { /* It ran. */ }`,
    () => `class ${name} { constructor() { ${write(s)} } } new ${name}();`,
    () => `({ start§() { ${write(s)} } }).start§();`,
  );
}

/** Puts the statements into `main`, or into a function that it calls. They can use its variables unless `mayLeave`. */
function place(s, write, mayLeave = true) {
  const { program } = s;
  const other = s.with({ file: 'other' });
  const name = program.fresh('prepare');
  const inMain = () => program.main.push(wrapped(s, write));
  s.pick(
    inMain,
    inMain,
    () => program.main.push(`await (async () => { await null; ${wrapped(s, write)} })();`),
    mayLeave && (() => program.addText('input', wrapped(s, write))),
    mayLeave &&
      (() => {
        program.addText('other', wrapped(other, write));
        program.addImport('input', "import './other';");
      }),
    mayLeave &&
      (() => {
        program.share('other', name, `function ${name}() { ${wrapped(other, write)} }`);
        program.main.push(`${name}();`);
      }),
  );
}

module.exports = { place };
