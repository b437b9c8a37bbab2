import type * as TS from 'typescript';
import { relativePosix } from '../../plan/paths';
import type { Project } from '../../plan/project';

/** A file that the analysis could only read in part, with its first syntax error. */
export interface UncheckedFile {
  file: string;
  line: number;
  column: number;
  message: string;
}

/** What the parser objects to, but reads right, and scripts may hold: octal numbers and escapes. */
const SLOPPY_SYNTAX = [1121, 1487, 1488, 1489];

/** A build leaves syntax errors to its compiler. Here there is none, and silence would pass for a clean result. */
export function uncheckedFiles(project: Project): UncheckedFile[] {
  return [...project.analysedSources()].flatMap(([path, text]) => {
    const ts = require('typescript') as typeof TS;
    const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
    const source = ts.createSourceFile(path, text, options);
    // Internal, but the version of TypeScript is ours.
    const { parseDiagnostics } = source as TS.SourceFile & { parseDiagnostics: TS.DiagnosticWithLocation[] };
    const error = parseDiagnostics.find(({ code }) => !SLOPPY_SYNTAX.includes(code));
    if (!error) return [];
    const { line, character } = source.getLineAndCharacterOfPosition(error.start);
    const message = `This file could not be checked, since it has a syntax error: ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}`;
    return { file: relativePosix(project.root, path), line: line + 1, column: character + 1, message };
  });
}
