// Marks the files that shipped code loads with `import()`. One that is loaded announces itself, with readers of its
// exports. One that is not has no marks to be found, so its code is kept in each file that may ask for it.
import path from 'node:path';
import ts from 'typescript';
import type { ClassFields } from '../../plan/class-fields';
import type { Capture, ExportLinks, ModuleDefinition } from '../../runtime/format/definition';
import { projectFileOf } from '../captures/lazy-imports';
import { writesThrough } from '../captures/writes';
import { USUAL_FIELDS } from '../code/print';
import type { Codebase } from '../codebase';
import { bodyOf } from '../lazy/body';
import { isCommonJs, valueExportsOf } from '../lazy/exports';
import { moduleIdOf } from '../lazy/ids';
import { printBody } from '../lazy/print';
import { toPosix } from '../program/load';
import { referencesTo, topLevelBindings } from '../syntax/bindings';
import { indexOf, isSloppy } from '../syntax/file-index';
import { importOf } from '../syntax/module-syntax';
import { freshName } from '../syntax/nodes';
import type { Findings } from '../tracing/tracer';
import { jsonLiteral, scopeCode, type ScopeEntries, usageOf } from './definitions';
import type { FileEdits } from './file-edits';
import { markArguments } from './functions';

function announce(codebase: Codebase, edits: FileEdits, file: ts.SourceFile): void {
  const id = JSON.stringify(moduleIdOf(codebase, file.fileName));
  if (isCommonJs(file)) {
    return edits.statement(
      file,
      `${edits.marks}.announce(${id}, () => typeof module === "undefined" ? {} : module.exports);`,
    );
  }
  const exports = valueExportsOf(codebase, file);
  const scope: ScopeEntries = new Map();
  const links: ExportLinks = {
    folder: path.posix.dirname(codebase.markedPathOf(file)),
    names: [],
    ...(!exports && { isOpen: true }),
  };
  for (const [name, entry] of exports ?? []) {
    if ('specifier' in entry) {
      const from = projectFileOf(codebase, entry.specifier);
      const source = from ? { id: moduleIdOf(codebase, from) } : { module: entry.specifier.text };
      links.names.push([name, { ...source, export: entry.export }]);
      continue;
    }
    links.names.push([name]);
    if ('local' in entry) scope.set(name, `[() => ${entry.local}]`);
    else if (ts.isFunctionDeclaration(entry.node)) scope.set(name, `[() => ${freshName(file, '_default')}]`);
    else if (ts.isClassDeclaration(entry.node)) {
      edits.member(entry.node, `static { ${edits.marks}.exported(this, ${id}); }`);
    } else edits.wrap(entry.node, 'exported(', `, ${id})`);
  }
  edits.statement(file, `${edits.marks}.announce(${id}, ${scopeCode(scope)}, ${jsonLiteral(links)});`);
}

const isChangedByImporter = (codebase: Codebase, data: string): boolean =>
  codebase.files.some((file) =>
    [...topLevelBindings(file)].some((binding) => {
      const specifier = importOf(binding)?.specifier;
      const isData = specifier && projectFileOf(codebase, specifier) === data;
      return isData && referencesTo(binding).some((it) => writesThrough(it).length > 0);
    }),
  );

function defineModule(codebase: Codebase, source: string, fields: ClassFields): ModuleDefinition {
  const file = codebase.modules.fileAt(source);
  const label = file ? codebase.markedPathOf(file) : toPosix(path.relative(codebase.root, source));
  const head = { at: `${label}:1:1`, label, form: 'function' as const, code: '', captures: [] };
  if (!file) {
    // JSON cannot announce itself, so nothing would tell that the sender holds other data than the disk does.
    if (isChangedByImporter(codebase, source)) return { ...head, refusal: 'is JSON that the project changes' };
    const text = JSON.stringify(codebase.loaded.host.readFile(source) ?? '');
    return { ...head, code: `function (module) { module.exports = JSON.parse(${text}); }`, commonJs: true };
  }
  const body = bodyOf(codebase, file);
  if (body.refusal) return { ...head, refusal: body.refusal };
  const captures = [
    ...[...body.packages].map(([name, imported]): Capture => ({ name, kind: 'import', ...imported })),
    ...[...body.loaders].map(([name, kind]): Capture => ({ name, kind })),
    ...[...body.dependencies.values()].map(({ name, path, form, uses }): Capture => ({
      name,
      kind: 'module',
      id: moduleIdOf(codebase, path),
      form,
      usage: usageOf(codebase, uses),
    })),
  ];
  return {
    ...head,
    ...printBody(codebase, body, fields),
    captures,
    ...(isCommonJs(file) && { commonJs: true }),
    ...(isSloppy(file) && { sloppy: true }),
  };
}

export function markLazyModules(codebase: Codebase, findings: Findings, editsAt: (node: ts.Node) => FileEdits): void {
  for (const file of findings.signed) editsAt(file).statement(file, `void ${editsAt(file).marks}.announce;`);
  for (const file of findings.announced) codebase.contain(file, () => announce(codebase, editsAt(file), file));
  for (const [importer, sources] of findings.carried) {
    for (const source of [...sources].sort()) {
      const edits = editsAt(importer);
      const write = (fields: ClassFields): string =>
        `${edits.marks}.carried(${JSON.stringify(moduleIdOf(codebase, source))}, ${markArguments(defineModule(codebase, source, fields), new Map())});`;
      const file = codebase.modules.fileAt(source);
      codebase.contain(importer, () =>
        edits.statement(importer, file && indexOf(file).classes.length > 0 ? write : write(USUAL_FIELDS)),
      );
    }
  }
}
