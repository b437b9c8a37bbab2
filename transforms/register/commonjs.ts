// Hooks `require`, which Node's module hooks do not reach.
import Module from 'node:module';
import { readText } from '../../src/files/read-text';
import { isUsersCode, resolveSource, sourceOf } from './resolve';

type Loading = Module & { _compile(code: string, file: string, ...rest: unknown[]): unknown };

interface Loader {
  _extensions: Record<string, (module: Loading, file: string) => void>;
  _resolveFilename(
    specifier: string,
    parent: Module | undefined,
    isMain: boolean,
    options?: { paths?: string[] },
  ): string;
}

const compile = (file: string, text: string): string =>
  (require('./compile') as typeof import('./compile')).compile(file, text, 'commonjs');

export function hookRequire(): void {
  const loader = Module as unknown as Loader;
  const { _extensions: extensions, _resolveFilename: resolveFilename } = loader;

  loader._resolveFilename = function (specifier, parent, isMain, options) {
    const found = parent?.filename && !options?.paths ? resolveSource(specifier, parent.filename) : undefined;
    try {
      return resolveFilename.call(this, found ?? specifier, parent, isMain, options);
    } catch (error) {
      // The "imports" or "exports" of a package.json may name a compiled file.
      const missing = /^Cannot find module '(.*)'/.exec((error as Error).message)?.[1];
      const source = missing?.startsWith('.') ? undefined : missing && sourceOf(missing);
      if (!source || !isUsersCode(source)) throw error;
      return resolveFilename.call(this, source, parent, isMain, options);
    }
  };

  const loadJavaScript = extensions['.js'];
  extensions['.js'] = (module, file) => {
    if (isUsersCode(file)) {
      const { _compile } = module;
      module._compile = (code, ...rest) => {
        module._compile = _compile;
        return module._compile(compile(file, code), ...rest);
      };
    }
    loadJavaScript(module, file);
  };

  for (const extension of ['.ts', '.tsx', '.cts', '.mts', '.jsx']) {
    const value = (module: Loading, file: string): void => void module._compile(compile(file, readText(file)), file);
    // Every `require` in every package tries the enumerable ones.
    Object.defineProperty(extensions, extension, {
      value,
      writable: true,
      configurable: true,
      enumerable: extension === '.ts',
    });
  }
}
