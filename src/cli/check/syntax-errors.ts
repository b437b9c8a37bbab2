import type * as TS from 'typescript';
import { parseErrorsOf } from '../../analysis/syntax/parse-errors';
import { relativePosix } from '../../files/paths';
import type { Project } from '../../project';

/** A file that the analysis could only read in part, with its first syntax error. */
export interface UncheckedFile {
  file: string;
  line: number;
  column: number;
  message: string;
}

/** A build leaves syntax errors to its compiler. Here there is none, and silence would pass for a clean result. */
export function uncheckedFiles(project: Project): UncheckedFile[] {
  return [...project.analysedSources()].flatMap(([path, text]) => {
    const ts = require('typescript') as typeof TS;
    const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
    const source = ts.createSourceFile(path, text, options);
    const [error] = parseErrorsOf(source);
    if (!error) return [];
    const { line, character } = source.getLineAndCharacterOfPosition(error.start);
    const message = `This file could not be checked, since it has a syntax error: ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}`;
    return { file: relativePosix(project.root, path), line: line + 1, column: character + 1, message };
  });
}
