// What the other plugins of this build will do to the file.
import type { ClassFields } from '../../src/plan/class-fields';
import type { BabelApi, BabelFile } from './host';

interface ResolvedPlugin {
  key?: string;
  visitor?: object;
  pre?: unknown;
  post?: unknown;
  options?: { allowDeclareFields?: boolean; pragma?: string; importSource?: string };
}

/** By now presets are flattened, except that each later pass is one. */
function pluginsOf(file: BabelFile): ResolvedPlugin[] {
  const laterPasses = (file.opts.presets ?? []) as { plugins?: ResolvedPlugin[] }[];
  return [...((file.opts.plugins ?? []) as ResolvedPlugin[]), ...laterPasses.flatMap((pass) => pass.plugins ?? [])];
}

function has(plugins: ResolvedPlugin[], feature: string): boolean {
  return plugins.some(({ key }) => key === `transform-${feature}` || key === `proposal-${feature}`);
}

/** Either plugin moves fields into the constructor. */
function lowersClasses(plugins: ResolvedPlugin[]): boolean {
  return has(plugins, 'class-properties') || has(plugins, 'private-methods');
}

/** Unknown if a later tool removes the types, or if fields are lowered, which goes by order, options and assumptions. */
export function classFieldsOf(api: BabelApi, file: BabelFile): ClassFields | undefined {
  const plugins = pluginsOf(file);
  const typescript = plugins.find(({ key }) => key === 'transform-typescript');
  if (!typescript || lowersClasses(plugins)) return undefined;
  return !api.version.startsWith('7.') || typescript.options?.allowDeclareFields ? 'strip-keep' : 'strip';
}

/** The plugins that lower classes refuse a static block, unless another plugin lowers that. */
export function refusesStaticBlocks(file: BabelFile): boolean {
  const plugins = pluginsOf(file);
  return lowersClasses(plugins) && !has(plugins, 'class-static-block');
}

/** If JSX is not React's: the TypeScript option that would say so. */
export function customJsxOf(file: BabelFile): { option: string; value: string } | undefined {
  const { pragma, importSource } =
    pluginsOf(file).find(({ key }) => key?.split('/')[0] === 'transform-react-jsx')?.options ?? {};
  if (importSource && importSource !== 'react') return { option: 'jsxImportSource', value: importSource };
  return pragma && pragma !== 'React.createElement' ? { option: 'jsxFactory', value: pragma } : undefined;
}

/** They compile types, modules, JSX, regular expressions and `using`, which is all that a recent target needs. */
const NARROW_PLUGINS = new RegExp(
  '^(?:enclose-ts|transform-(?:typescript|modules-commonjs|dynamic-import|export-namespace-from|' +
    'react-(?:jsx(?:/development)?|display-name|pure-annotations)|explicit-resource-management|' +
    'regexp-modifiers|unicode-sets-regex|duplicate-named-capturing-groups-regex))$',
);

const onlyAddsSyntax = ({ visitor = {}, pre, post }: ResolvedPlugin): boolean =>
  !pre && !post && Object.keys(visitor).every((key) => key.startsWith('_'));

/** Whether every plugin is known to leave functions, classes and variables as they are. */
export function lowersNothing(file: BabelFile): boolean {
  return pluginsOf(file).every((plugin) => onlyAddsSyntax(plugin) || NARROW_PLUGINS.test(plugin.key ?? ''));
}

export function compilesToCommonJs(file: BabelFile): boolean {
  return has(pluginsOf(file), 'modules-commonjs');
}
