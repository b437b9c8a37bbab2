// Keeps the trees and the checker from one analysis to the next, as far as the edits between them allow.
import type { AnalysisInput } from '../plan/types';
import { declaresGlobals } from './program/globals';
import { areLarge, type LoadedProgram, loadProgram, type ParsedFiles } from './program/load';
import { replaceTrees } from './program/replace';
import { readTypes, type TypedProgram } from './types';

export type Loaded = LoadedProgram & TypedProgram;

/** A checker never lets go of a tree, so it is replaced once it holds this many characters of old ones. */
const MAX_OUTDATED_TEXT = 1_000_000;

export class Loader {
  private readonly parsed: ParsedFiles = new Map();
  private last: Loaded | undefined;
  private outdatedText = 0;
  private isFirst = true;

  load(input: AnalysisInput): Loaded {
    const { last, isFirst } = this;
    this.last = undefined;
    this.isFirst = false;
    const loaded = (last && input.onlyTextsChanged && this.update(last, input)) || this.loadAnew(input);
    // Most processes analyse once, and would carry the trees through the rest of their build for nothing.
    if (isFirst && input.focus === undefined && areLarge(this.parsed)) this.parsed.clear();
    else this.last = loaded;
    return loaded;
  }

  /** A checker that threw in the middle of an answer cannot be trusted with another analysis. */
  dropChecker(): void {
    this.last = undefined;
  }

  private loadAnew(input: AnalysisInput): Loaded {
    this.outdatedText = 0;
    const loaded = loadProgram(input, this.parsed);
    return { ...loaded, ...readTypes(loaded, input.root) };
  }

  private update(last: Loaded, { sources }: AnalysisInput): Loaded | undefined {
    const replacement = this.outdatedText < MAX_OUTDATED_TEXT ? replaceTrees(last, sources) : undefined;
    if (!replacement) return undefined;
    for (const [before, after] of replacement.trees) {
      last.types.replaceTree(after);
      if (declaresGlobals(before) || declaresGlobals(after)) return undefined;
      this.parsed.set(after.fileName, { text: after.text, file: after });
      this.outdatedText += before.text.length;
    }
    return { ...last, ...replacement.loaded };
  }
}
