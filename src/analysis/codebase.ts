import path from 'node:path';
import type ts from 'typescript';
import type { Location } from '../diagnostics/types';
import { monorepoAround } from '../files/monorepo';
import { type Captures, collectCaptures } from './captures/captures';
import type { NestedMarker } from './code/erase';
import { type Code, hashCode, printCode, USUAL_FIELDS } from './code/print';
import { memoize, once } from './memo';
import { Properties } from './origins/properties';
import { type LoadedProgram, toPosix } from './program/load';
import { Modules } from './program/modules';
import type { Unit } from './syntax/nodes';
import { Types } from './types/checker';
import { Classifier } from './types/classify';
import { Provenances } from './types/declarations';
import { Verdicts } from './types/verdicts';

const MAX_REPORTED_FAULTS = 3;

/** The project's files, and what every pass may ask about them. It lives for one analysis. */
export class Codebase {
  readonly files: ts.SourceFile[];
  readonly modules: Modules;
  readonly types: Types;
  readonly classifier: Classifier;
  readonly verdicts: Verdicts;
  readonly properties: Properties;
  /** The declarations of the classes that have a codec. It is complete before the first verdict. */
  readonly codecs = new Set<ts.Node>();
  /** Set if a closure returns functions that it makes. */
  nestedMarker?: NestedMarker;
  private faults = 0;

  constructor(
    readonly root: string,
    readonly loaded: LoadedProgram,
  ) {
    this.files = loaded.files;
    this.modules = new Modules(this.files, loaded.resolver);
    this.types = new Types(loaded.program, new Provenances(loaded.program, new Set(this.files), root));
    this.classifier = new Classifier(this.types);
    this.verdicts = new Verdicts(this.types, this.classifier, this.codecs);
    this.properties = new Properties(this.files, this.types);
  }

  readonly capturesOf = memoize((unit: Unit): Captures => collectCaptures(this, unit));

  readonly codeOf = memoize((unit: Unit): Code & { hash: string } => {
    const code = printCode(this, this.capturesOf(unit), USUAL_FIELDS);
    return { ...code, hash: hashCode(unit, code.code) };
  });

  readonly pathOf = memoize((file: ts.SourceFile): string => toPosix(path.relative(this.root, file.fileName)));

  readonly monorepo = once(() => monorepoAround(this.loaded.host.readFile, this.root));

  /** The path that the run time knows a file by. The builds of a monorepo's packages meet there, and must agree on it. */
  readonly markedPathOf = memoize((file: ts.SourceFile): string =>
    toPosix(path.relative(this.monorepo() ?? this.root, file.fileName)),
  );

  optionsFor(node: ts.Node): ts.CompilerOptions {
    return this.loaded.configurations.in(path.dirname(node.getSourceFile().fileName));
  }

  /**
   * A fault of ours at one place must not stop the rest of the project from building. What is left undone there is
   * safe: `pack` checks what was not described, and refuses what was not marked.
   */
  contain(node: ts.Node, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (this.faults++ >= MAX_REPORTED_FAULTS) return;
      const detail = error instanceof Error ? error.stack : String(error);
      process.emitWarning(
        `enclose-ts could not analyse ${this.positionOf(node)}, and leaves it to pack. This is our bug.`,
        { code: 'ENCLOSE_INTERNAL', detail },
      );
    }
  }

  /** `src/job.ts:4:49`, which is also the id of a class. */
  positionOf(node: ts.Node): string {
    const { line, column } = this.locate(node);
    return `${this.markedPathOf(node.getSourceFile())}:${line}:${column}`;
  }

  locate(node: ts.Node, offset = node.getStart()): Location {
    const file = node.getSourceFile();
    const { line, character } = file.getLineAndCharacterOfPosition(offset);
    // Editors do not count a byte-order mark as a column.
    const mark = line === 0 && file.text.startsWith('\uFEFF') ? 1 : 0;
    return { file: this.pathOf(file), line: line + 1, column: character + 1 - mark };
  }
}
