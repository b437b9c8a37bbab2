import type ts from 'typescript';

/** The codes that `// enclose-ignore` silences on the line above any of these nodes. */
export function ignoredAbove(nodes: ts.Node[]): Set<string> {
  const lines = nodes.flatMap((node) => {
    const file = node.getSourceFile();
    const starts = file.getLineStarts();
    const above: string[] = [];
    // Comments may be stacked, as with another tool's.
    for (let { line } = file.getLineAndCharacterOfPosition(node.getStart()); line > 0; line--) {
      const text = file.text.slice(starts[line - 1], starts[line]).trim();
      if (!/^(?:\/\/|\{?\/\*)/.test(text)) break;
      above.push(text);
    }
    return above;
  });
  return new Set(
    lines.flatMap(
      (line) => /^\W+enclose-ignore\s+([\w-]+(?:[\s,]+[a-z][\w-]*)*)/.exec(line)?.[1].split(/[\s,]+/) ?? [],
    ),
  );
}
