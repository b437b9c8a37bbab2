// JSX names its factory without mentioning it.
import ts from 'typescript';
import type { Configurations } from '../program/compiler-options';
import type { Modules } from '../program/modules';
import { optionsFor } from '../program/options-for';
import { lookUp } from '../syntax/bindings';
import { contains } from '../syntax/nodes';
import type { Variable } from './variables';

export type JsxSettings = { factory: string; fragment: string } | { importSource: string };

/** How TypeScript's automatic runtime is named in the code that it writes. */
const AUTOMATIC = { _jsx: 'jsx', _jsxs: 'jsxs', _Fragment: 'Fragment' };

/** From the file's pragmas, then the tsconfig, then from whether `React` is in scope. */
export function jsxSettingsOf(configurations: Configurations, unit: ts.Node): JsxSettings {
  const { text } = unit.getSourceFile();
  const pragma = (name: string): string | undefined => new RegExp(`/[/*][\\s*]*@${name}\\s+([^\\s*]+)`).exec(text)?.[1];
  const options = optionsFor(configurations, unit);
  const factory = pragma('jsx') ?? options.jsxFactory;
  const importSource = pragma('jsxImportSource') ?? options.jsxImportSource;
  const isConfiguredAutomatic = options.jsx === ts.JsxEmit.ReactJSX || options.jsx === ts.JsxEmit.ReactJSXDev;
  const isClassic =
    (pragma('jsxRuntime') ?? (pragma('jsx') ? 'classic' : undefined)) === 'classic' ||
    (!importSource && !isConfiguredAutomatic && !pragma('jsxRuntime') && (!!factory || !!lookUp('React', unit)));
  if (!isClassic) return { importSource: importSource ?? 'react' };
  return {
    factory: factory ?? 'React.createElement',
    fragment: pragma('jsxFrag') ?? options.jsxFragmentFactory ?? 'React.Fragment',
  };
}

export function implicitJsxCaptures(configurations: Configurations, modules: Modules, unit: ts.Node): Variable[] {
  const settings = jsxSettingsOf(configurations, unit);
  if ('importSource' in settings) {
    const imported = (name: string, module: string, exported: string): Variable => ({
      name,
      path: `${module}.${exported}`,
      kind: 'import',
      package: { module, export: exported },
    });
    const runtime = Object.entries(AUTOMATIC).map(([name, exported]) =>
      imported(name, `${settings.importSource}/jsx-runtime`, exported),
    );
    // A key that follows a spread falls back on the classic factory.
    const needsClassic = /\{\s*\.\.\.[^>]*\bkey=/.test(unit.getText());
    return needsClassic ? [...runtime, imported('_createElement', settings.importSource, 'createElement')] : runtime;
  }
  const hasFragment = unit.getText().includes('</>');
  return [settings.factory, ...(hasFragment ? [settings.fragment] : [])].flatMap((expression): Variable[] => {
    const [name] = expression.split('.');
    const binding = lookUp(name, unit);
    if (!binding || contains(unit, binding.scope)) return [];
    const target = modules.targetOf(binding);
    const variable = { name, path: name, reader: name, late: true, target };
    if (target.kind !== 'package') return [{ ...variable, kind: 'value' }];
    return [{ ...variable, kind: 'import', package: { module: target.module, export: target.export } }];
  });
}
