import path from 'node:path';
import type ts from 'typescript';
import type { Configurations } from './compiler-options';

/** The options of the tsconfig that compiles a node's file. */
export const optionsFor = (configurations: Configurations, node: ts.Node): ts.CompilerOptions =>
  configurations.in(path.dirname(node.getSourceFile().fileName));
