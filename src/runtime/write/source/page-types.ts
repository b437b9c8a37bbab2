export interface PageImport {
  module: string;
  /** `*` stands for all. */
  exports: string[];
  loader: 'import' | 'require';
  /** Of the importing file, relative to the root. */
  folder: string;
}

export interface PageBundle {
  imports: PageImport[];
  /** An expression that gives a loader for each import. */
  code: string;
}

export type PageObstacle =
  { kind: 'no-esbuild' } | { kind: 'built-in'; builtIn: string } | { kind: 'failed'; reason: string };
