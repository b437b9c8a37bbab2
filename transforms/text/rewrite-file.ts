import { reportDiagnostics } from '../../src/diagnostics/report';
import { refuseUtf16, withoutByteOrderMark } from '../../src/files/read-text';
import type { Rewrite } from '../../src/plan/types';
import type { Project } from '../../src/project';

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export interface Rewritten {
  code: string;
  map: SourceMap;
}

/** Whether a file is JavaScript or TypeScript of the user's own. */
export function isProjectCode(file: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(file) && !/[\\/]node_modules[\\/]/.test(file);
}

/** Reports a file's diagnostics and applies its plan. Returns nothing if the file stays as it is. */
export function rewriteFile(
  project: Project,
  file: string,
  source: string,
  settleVariants: (rewrite: Rewrite) => Rewrite,
): Rewritten | undefined {
  refuseUtf16(file, source);
  const text = withoutByteOrderMark(source);
  const { rewrite, diagnostics } = project.planFile(file, text);
  reportDiagnostics(diagnostics, text);
  if (!rewrite) return undefined;
  const { applyRewrite } = require('./apply-rewrite') as typeof import('./apply-rewrite');
  const output = applyRewrite(text, settleVariants(rewrite));
  const { names, mappings } = output.generateMap({ hires: 'boundary' });
  return { code: output.toString(), map: { version: 3, sources: [file], sourcesContent: [text], names, mappings } };
}

export function withInlineMap(code: string, map: object): string {
  const data = Buffer.from(JSON.stringify(map)).toString('base64');
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${data}\n`;
}
