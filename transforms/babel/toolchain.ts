// What the other plugins of this build will do to the file.
import type { ClassFields } from '../../src/plan/types';
import type { BabelApi, BabelFile } from './host';

interface ResolvedPlugin {
  key?: string;
  options?: { allowDeclareFields?: boolean };
}

/** In the order in which they run. By now presets are flattened, except that each later pass is one. */
function pluginsOf(file: BabelFile): ResolvedPlugin[] {
  const laterPasses = (file.opts.presets ?? []) as { plugins?: ResolvedPlugin[] }[];
  return [...((file.opts.plugins ?? []) as ResolvedPlugin[]), ...laterPasses.flatMap((pass) => pass.plugins ?? [])];
}

function placeOf(plugins: ResolvedPlugin[], feature: string): number {
  return plugins.findIndex(({ key }) => key === `transform-${feature}` || key === `proposal-${feature}`);
}

export function classFieldsOf(api: BabelApi, file: BabelFile): ClassFields {
  const plugins = pluginsOf(file);
  const typescript = placeOf(plugins, 'typescript');
  const lowering = placeOf(plugins, 'class-properties');
  // Fields that are moved into the constructor while the types are still there are all kept, behind the parameter properties.
  if (lowering >= 0 && lowering < typescript) return 'define';
  const keepsEmptyFields = !api.version.startsWith('7.') || plugins[typescript]?.options?.allowDeclareFields;
  return keepsEmptyFields ? 'strip-keep' : 'strip';
}

/** The plugin that lowers class fields refuses a static block, unless another plugin lowers that. */
export function refusesStaticBlocks(file: BabelFile): boolean {
  const plugins = pluginsOf(file);
  return placeOf(plugins, 'class-properties') >= 0 && placeOf(plugins, 'class-static-block') < 0;
}

export function compilesToCommonJs(file: BabelFile): boolean {
  return placeOf(pluginsOf(file), 'modules-commonjs') >= 0;
}
