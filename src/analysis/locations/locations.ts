// Where a node or a file is, in the words of the Plan.
import path from 'node:path';
import type ts from 'typescript';
import type { Location } from '../../diagnostics/types';
import { monorepoAround } from '../../files/monorepo';
import { memoize, once } from '../memo';
import { toPosix } from '../program/load';
import { packageAround } from '../program/packages';

export class Locations {
  constructor(
    readonly root: string,
    private readonly readFile: (path: string) => string | undefined,
  ) {}

  readonly pathOf = memoize((file: ts.SourceFile): string => toPosix(path.relative(this.root, file.fileName)));

  readonly monorepo = once(() => monorepoAround(this.readFile, this.root));

  /** The path that the run time knows a file by. The builds of a monorepo's packages meet there, and must agree on it. */
  readonly markedPathOf = memoize((file: ts.SourceFile): string =>
    toPosix(path.relative(this.monorepo() ?? this.root, file.fileName)),
  );

  /** Names a file by its package, so that the builds of two packages of a workspace agree on it. */
  moduleIdOf(file: string): string {
    const { name = '', folder = this.root } = packageAround(path.dirname(file)) ?? {};
    return `${name}:${toPosix(path.relative(folder, file))}`;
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
