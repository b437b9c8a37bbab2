const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const JAVASCRIPT = /\.(?:[cm]?js|jsx)$/;
const DECLARATION = /\.d\.(?:[cm]ts|(?:[^./\\]+\.)?ts)$/;
const PLATFORM = /\/node_modules\/(?:@types\/node|undici-types)\//;
const TEST = /(?:^|\/)(?:__\w+__|tests?|specs?|e2e)\/|[./-](?:test|spec)\.\w+$/;
const MARKS_IMPORT = /(?:\bfrom|\brequire\()\s*(['"`])enclose-ts\/marks\1/g;
const COMPILER_TRACE =
  /^\/\/# sourceMappingURL=|^(?:Object\.defineProperty\(exports, ['"]__esModule|exports\.__esModule =)/m;

export const isScript = (path: string): boolean => SCRIPT.test(path);
export const isJavaScript = (path: string): boolean => JAVASCRIPT.test(path);
export const isDeclaration = (path: string): boolean => DECLARATION.test(path);
/** Node's own declarations, by a POSIX path. */
export const isPlatformFile = (path: string): boolean => PLATFORM.test(path);
export const isTest = (relativePath: string): boolean => TEST.test(relativePath);

export function isCompilerOutput(path: string, text: string): boolean {
  return isJavaScript(path) && (/\.min\.\w+$/.test(path) || COMPILER_TRACE.test(text));
}

/** Whether a host has already applied a plan to this text. */
export function isRewritten(text: string): boolean {
  if (!text.includes('enclose-ts/marks')) return false;
  return [...text.matchAll(MARKS_IMPORT)].some(({ index }) => {
    const lineBefore = text.slice(text.lastIndexOf('\n', index) + 1, index);
    return !opensCommentOrString(lineBefore);
  });
}

function opensCommentOrString(line: string): boolean {
  const code = line.replace(/(['"`])(?:\\.|(?!\1)[^\\])*\1|\/\*.*?\*\//g, '');
  return /^\s*\*(?!\/)|\/[/*]|['"`]/.test(code);
}
