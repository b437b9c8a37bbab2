import type { PluginObj } from '@babel/core';
import { refuseUtf16 } from '../src/files/read-text';
import type { Options } from '../src/plan/types';
import { keepDecoratedClass } from './babel/decorated-classes';
import { declareDependencies } from './babel/external-dependencies';
import type { BabelApi } from './babel/host';
import { jestCacheKey, rememberForJest } from './babel/jest-cache';
import { projectFinder } from './babel/project-finder';
import { type Rewritten, transformFile } from './babel/transform-file';

function enclose(host: object, options: Options, dirname: string): object {
  const api = host as BabelApi;
  api.assertVersion('^7.17.0 || ^8.0.0-0');
  const projectAt = projectFinder(options);
  const underJest = api.caller((caller) => caller?.name === 'babel-jest');
  const noteProject = underJest ? undefined : declareDependencies(api, dirname, projectAt);

  return {
    name: 'enclose-ts',
    // Returns nothing, which leaves the parsing to Babel or to another plugin.
    parserOverride: (code: string, { sourceFileName = 'the source' }) => refuseUtf16(sourceFileName, code),
    // Unlike any visitor, `pre` sees the source before other plugins have stripped, lowered or instrumented it.
    pre(file) {
      const cwd = file.opts.cwd ?? process.cwd();
      const project = projectAt(cwd);
      if (noteProject) noteProject(cwd);
      else rememberForJest({ root: project.root, dirname, options });
      this.rewritten = transformFile(api, file, project);
    },
    post() {
      (this.rewritten as Rewritten | undefined)?.finish?.();
    },
    visitor: {
      NewExpression({ node }) {
        if (this.rewritten) keepDecoratedClass(api, node);
      },
    },
  } satisfies PluginObj & { parserOverride: unknown };
}

// babel-jest makes its cache key from the JSON of the configuration, and this function is part of that.
// It is kept out of the types, which would offer ES modules a named export that Node cannot find.
Object.assign(enclose, { toJSON: jestCacheKey });

export = enclose;
