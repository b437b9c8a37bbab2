// Bundles the packages that each page function imports, and puts the bundle in the file of its operator call.
import type ts from 'typescript';
import { DEFINITION_VERSION } from '../../runtime/format/definition';
import { bundleForPage, mergeImports } from '../../runtime/write/source/page-bundle';
import type { PageBundle } from '../../runtime/write/source/page-types';
import { jsonLiteral } from '../code/literals';
import type { CallImports } from '../describe/reach/page-imports';
import { remember } from '../memo';
import type { FileEdits } from './file-edits';

export function addPageBundles(root: string, pageImports: CallImports[], editsAt: (node: ts.Node) => FileEdits): void {
  const bundles = new Map<string, PageBundle>();
  for (const [call, wanted] of pageImports) {
    const imports = mergeImports(wanted);
    const bundle = remember(bundles, JSON.stringify(imports), () => bundleForPage(root, imports));
    const edits = editsAt(call);
    edits.statement(
      call.getSourceFile(),
      `${edits.marks}.packages(${jsonLiteral({ v: DEFINITION_VERSION, ...bundle })});`,
    );
  }
}
