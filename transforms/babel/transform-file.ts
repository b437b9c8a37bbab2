import { isInstalled } from '../../src/files/paths';
import { withoutByteOrderMark } from '../../src/files/read-text';
import type { Project } from '../../src/project';
import type { BabelApi, BabelFile } from './host';
import { pathOf, textOf } from './source';

const SEEN = 'enclose-ts';

/** True of a tree that we have rewritten and that comes back with its original text. */
function importsMarks(api: BabelApi, file: BabelFile): boolean {
  const isMarks = (node: unknown): boolean => api.types.isStringLiteral(node as never, { value: 'enclose-ts/marks' });
  return file.ast.program.body.some((statement) => {
    if (statement.type === 'ImportDeclaration') return isMarks(statement.source);
    const value = statement.type === 'VariableDeclaration' ? statement.declarations[0].init : undefined;
    return value?.type === 'CallExpression' && isMarks(value.arguments[0]);
  });
}

export interface Rewritten {
  /** To be called once the other plugins have run. */
  finish?(): void;
}

/** Returns nothing if the file stays as it is. */
export function transformFile(api: BabelApi, babelFile: object, project: Project): Rewritten | undefined {
  const file = babelFile as BabelFile;
  const path = pathOf(file, project.root);
  // A preset may list the plugin a second time.
  if (file.get(SEEN) || importsMarks(api, file) || isInstalled(project.root, path)) return undefined;
  file.set(SEEN, true);

  const text = textOf(api, file, path);
  const { rewrite, diagnostics } = project.planFile(path, text);
  if (diagnostics.length > 0) {
    const { reportDiagnostics } =
      require('../../src/diagnostics/report') as typeof import('../../src/diagnostics/report');
    reportDiagnostics(diagnostics, withoutByteOrderMark(text));
  }
  if (!rewrite) return undefined;
  return { finish: (require('./rewrite') as typeof import('./rewrite')).applyRewrite(api, file, text, rewrite) };
}
