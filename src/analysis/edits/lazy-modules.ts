// Marks the files that shipped code loads with `import()`. One that is loaded announces itself, with readers of its
// exports. One that is not has no marks to be found, so its code is kept in each file that may ask for it.
import path from 'node:path';
import ts from 'typescript';
import type { ClassFields } from '../../plan/class-fields';
import type { Capture, ExportLinks, ModuleDefinition } from '../../runtime/format/definition';
import { projectFileOf } from '../captures/lazy-imports';
import { writesThrough } from '../captures/writes';
import { usageOf } from '../code/definitions';
import { jsonLiteral, scopeCode, type ScopeEntries } from '../code/literals';
import { USUAL_FIELDS } from '../code/print';
import { printBody } from '../code/whole-file';
import { isCommonJs, valueExportsOf } from '../lazy/exports';
import type { Locations } from '../locations/locations';
import { toPosix } from '../program/load';
import type { Modules } from '../program/modules';
import { referencesTo, topLevelBindings } from '../syntax/bindings';
import { indexOf, isSloppy } from '../syntax/file-index';
import { importOf } from '../syntax/module-syntax';
import { freshName } from '../syntax/nodes';
import type { Findings } from '../tracing/findings';
import type { FileEdits } from './file-edits';
import { markArguments } from './functions';
import type { EditsInput } from './input';

function announce(modules: Modules, locations: Locations, edits: FileEdits, file: ts.SourceFile): void {
  const id = JSON.stringify(locations.moduleIdOf(file.fileName));
  if (isCommonJs(file)) {
    return edits.statement(
      file,
      `${edits.marks}.announce(${id}, () => typeof module === "undefined" ? {} : module.exports);`,
    );
  }
  const exports = valueExportsOf(modules, file);
  const scope: ScopeEntries = new Map();
  const links: ExportLinks = {
    folder: path.posix.dirname(locations.markedPathOf(file)),
    names: [],
    ...(!exports && { isOpen: true }),
  };
  for (const [name, entry] of exports ?? []) {
    if ('specifier' in entry) {
      const from = projectFileOf(modules, entry.specifier);
      const source = from ? { id: locations.moduleIdOf(from) } : { module: entry.specifier.text };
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

const isChangedByImporter = (modules: Modules, data: string): boolean =>
  modules.files.some((file) =>
    [...topLevelBindings(file)].some((binding) => {
      const specifier = importOf(binding)?.specifier;
      const isData = specifier && projectFileOf(modules, specifier) === data;
      return isData && referencesTo(binding).some((it) => writesThrough(it).length > 0);
    }),
  );

function defineModule(
  { host, configurations, modules, locations, lazyFiles }: EditsInput,
  source: string,
  fields: ClassFields,
): ModuleDefinition {
  const file = modules.fileAt(source);
  const label = file ? locations.markedPathOf(file) : toPosix(path.relative(locations.root, source));
  const head = { at: `${label}:1:1`, label, form: 'function' as const, code: '', captures: [] };
  if (!file) {
    // JSON cannot announce itself, so nothing would tell that the sender holds other data than the disk does.
    if (isChangedByImporter(modules, source)) return { ...head, refusal: 'is JSON that the project changes' };
    const text = JSON.stringify(host.readFile(source) ?? '');
    return { ...head, code: `function (module) { module.exports = JSON.parse(${text}); }`, commonJs: true };
  }
  const body = lazyFiles.bodyOf(file);
  if (body.refusal) return { ...head, refusal: body.refusal };
  const captures = [
    ...[...body.packages].map(([name, imported]): Capture => ({ name, kind: 'import', ...imported })),
    ...[...body.loaders].map(([name, kind]): Capture => ({ name, kind })),
    ...[...body.dependencies.values()].map(({ name, path, form, uses }): Capture => ({
      name,
      kind: 'module',
      id: locations.moduleIdOf(path),
      form,
      usage: usageOf(locations, uses),
    })),
  ];
  return {
    ...head,
    ...printBody(configurations, modules, body, fields),
    captures,
    ...(isCommonJs(file) && { commonJs: true }),
    ...(isSloppy(file) && { sloppy: true }),
  };
}

export function markLazyModules(input: EditsInput, findings: Findings, editsAt: (node: ts.Node) => FileEdits): void {
  const { modules, locations, contain } = input;
  for (const file of findings.signed) editsAt(file).statement(file, `void ${editsAt(file).marks}.announce;`);
  for (const file of findings.announced) contain(file, () => announce(modules, locations, editsAt(file), file));
  for (const [importer, sources] of findings.carried) {
    for (const source of [...sources].sort()) {
      const edits = editsAt(importer);
      const write = (fields: ClassFields): string =>
        `${edits.marks}.carried(${JSON.stringify(locations.moduleIdOf(source))}, ${markArguments(defineModule(input, source, fields), new Map())});`;
      const file = modules.fileAt(source);
      contain(importer, () =>
        edits.statement(importer, file && indexOf(file).classes.length > 0 ? write : write(USUAL_FIELDS)),
      );
    }
  }
}
