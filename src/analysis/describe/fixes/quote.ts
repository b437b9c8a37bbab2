// The user's own code, for the text of a fix.
import ts from 'typescript';
import { keyOfName, walk } from '../../syntax/nodes';
import { isNamedLikeSecret } from '../../syntax/secret-names';

const MAX_LENGTH = 140;
/** A URL with a password, a connection string with one, or a long run of key-like characters. */
const CREDENTIAL = /:\/\/[^/\s]*:[^/\s]*@|\b(?:password|pwd|token|key|secret)=|^Bearer |[\w+=-]{24}/i;
const OPTION = /^(?:pass|pwd|key|auth)$/;

function mayShowCredential(literal: ts.Node, root: ts.Node): boolean {
  const isSecret = (node: ts.Node): boolean | 'quit' => {
    const key = keyOfName((node as ts.NamedDeclaration).name) ?? '';
    return node === root.parent ? 'quit' : isNamedLikeSecret(key) || OPTION.test(key);
  };
  const isFallback = ts.isBinaryExpression(literal.parent) && /\bprocess\.env\b/.test(literal.parent.left.getText());
  return isFallback || CREDENTIAL.test((literal as ts.LiteralLikeNode).text) || !!ts.findAncestor(literal, isSecret);
}

/** On one line. Nothing if it is long, or may hold a credential: a fix is written to the manifest and to logs. */
export function quote(node: ts.Node): string | undefined {
  const source = node.getText();
  let isSafe = true;
  let outsideLiterals = source;
  walk(node, (it) => {
    if (!ts.isStringLiteralLike(it) && !ts.isTemplateLiteralToken(it)) return;
    isSafe &&= !it.getText().includes('\n') && !mayShowCredential(it, node);
    outsideLiterals = outsideLiterals.replace(it.getText(), '');
  });
  // Statements may rely on their line breaks, and so does a comment.
  const needsLines = /\/\//.test(outsideLiterals) || /(?:=>|\))\s*\{\s*\n/.test(outsideLiterals);
  const text = source
    .replace(/,\s*\n\s*\}/g, ' }')
    .replace(/,?\s*\n\s*(?=[)\]])|(?<=[([])\s*\n\s*|\s*\n\s*(?=\.\w)/g, '')
    .replace(/\s*\n\s*/g, ' ');
  return isSafe && !needsLines && text.length <= MAX_LENGTH ? text : undefined;
}
