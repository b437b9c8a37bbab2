// A file's diagnostics, in ESLint's terms.
import type { AST, Rule } from 'eslint';
import { printable } from '../../src/diagnostics/printable';
import { summariseChain } from '../../src/diagnostics/render';
import type { Diagnostic, DiagnosticCode } from '../../src/diagnostics/types';
import { realPath, relativePosix } from '../../src/files/paths';
import { messageOf, SetupError } from '../../src/files/setup-error';
import type { ClosurePlan } from '../../src/plan/types';
import { projectOf } from './project';
import { suggestEdits, suggestIgnoring } from './suggestions';

export interface Problem {
  code: DiagnosticCode;
  text: string;
  loc: AST.SourceLocation;
  suggest?: Rule.SuggestionReportDescriptor[];
}

const FILE_START = { line: 1, column: 0 };

/** Two closures that name one function get the same diagnostic, which is shown once. */
const keyOf = ({ code, file, line, column, message }: Diagnostic): string => [code, file, line, column, message].join();

function describe(diagnostic: Diagnostic, isHere: boolean): string {
  const { file, line, column, message, chain, fix } = diagnostic;
  const parts = [
    isHere ? message : `${file}:${line}:${column}: ${message}`,
    chain.length > 1 && `(${summariseChain(chain)})`,
    fix && `Fix: ${fix}`,
  ];
  return printable(parts.filter(Boolean).join(' '));
}

function spanOf({ line, column, endLine, endColumn }: Diagnostic): AST.SourceLocation {
  return { start: { line, column: column - 1 }, end: { line: endLine, column: endColumn - 1 } };
}

function firstLineOf({ line, column }: ClosurePlan, lines: string[]): AST.SourceLocation {
  return { start: { line, column: column - 1 }, end: { line, column: lines[line - 1].trimEnd().length } };
}

function diagnose(context: Rule.RuleContext, path: string, enabled: DiagnosticCode[]): Problem[] {
  const { sourceCode } = context;
  const project = projectOf(context, path, enabled);
  const file = relativePosix(project.root, realPath(path));
  const { diagnostics, closures } = project.checkFile(path, sourceCode.text);
  const distinct = new Map(diagnostics.filter(({ ignored }) => !ignored).map((it) => [keyOf(it), it]));

  return Array.from(distinct, ([key, diagnostic]): Problem => {
    const { code, severity } = diagnostic;
    const owners = closures.filter((closure) => closure.diagnostics.some((it) => !it.ignored && keyOf(it) === key));
    const isHere = diagnostic.file === file;
    // What points into another file is shown on its closure, where a comment can silence it.
    const atClosure = owners[0] ? firstLineOf(owners[0], sourceCode.lines) : { start: FILE_START, end: FILE_START };
    return {
      code,
      text: describe(diagnostic, isHere),
      loc: isHere ? spanOf(diagnostic) : atClosure,
      suggest: [
        ...suggestEdits(diagnostic, file),
        ...(severity === 'warn' ? suggestIgnoring(sourceCode, code, owners) : []),
      ],
    };
  });
}

/** A failure is a message too. Thrown, it would take every other rule's results with it. */
export function problemsIn(context: Rule.RuleContext, path: string, enabled: DiagnosticCode[]): Problem[] {
  try {
    return diagnose(context, path, enabled);
  } catch (error) {
    const text =
      error instanceof SetupError ? error.message : `enclose-ts could not check this file: ${messageOf(error)}`;
    return [
      {
        code: enabled[0],
        text: printable(text.replace(/\s*\n\s*/g, ' ')),
        loc: { start: FILE_START, end: FILE_START },
      },
    ];
  }
}
