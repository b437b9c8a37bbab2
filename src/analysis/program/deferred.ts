// Most of what the platform declares is never asked about, and parsing it is most of a small project's analysis. So the
// program gets an empty tree for a file of Node's modules, and the DOM's interfaces without their members. The checker's
// folder supplies the rest on demand.
import { isBuiltin } from 'node:module';
import path from 'node:path';
import ts from 'typescript';
import { once } from '../memo';
import { parse } from './parse';

export interface Deferred {
  /** The modules that it declares. */
  names: string[];
  tree(): ts.SourceFile;
}

const NODE_TYPES = /\/node_modules\/@types\/node\//;
const DOM = path.join(ts.getDefaultLibFilePath({}), '../lib.dom.d.ts').replaceAll(path.sep, '/');
const COMMENT = /^[ \t]*\/\*[^]*?\*\//gm;
/** The package is formatted, so a line that is not indented is at the top level. */
const TOP_LEVEL_LINE = /^(?![\s}]|\/\/(?!\/)).+/gm;
const MODULE_HEAD = /^declare module ["']([\w:/]+)["'] \{$/;
const DECLARES_MORE = /\b(?:global|(?<!^declare )module\s*["'][^"']*["'])\s*\{/m;
const IMPORT = /\b(?:from|import|require)[\s(]*["']([^"']+)["']/g;

const INTERFACE_NAME = /^interface (\w+)/gm;
/** Type parameters count as members, and must be there from the start. */
const INTERFACE = /^(interface (\w+)[^{<\n]*)\{$[^]*?^\}/gm;
/** The binder notes on an interface whether its members use this type. */
const THIS_TYPE = /\bthis\b(?!:)/;

const deferred = new WeakMap<ts.SourceFile, Deferred>();
const hollows = new WeakMap<ts.SourceFile, Map<string, string>>();

/** Nothing, if the text has anything but modules, or imports a file. */
function modulesDeclaredBy(text: string): string[] | undefined {
  const code = text.replace(COMMENT, '');
  const names = (code.match(TOP_LEVEL_LINE) ?? []).map((line) => MODULE_HEAD.exec(line)?.[1]);
  if (names.length === 0 || !names.every((name) => name !== undefined) || DECLARES_MORE.test(code)) return undefined;
  return [...code.matchAll(IMPORT)].every(([, name]) => isBuiltin(name) || name.startsWith('node:'))
    ? names
    : undefined;
}

function parseHollow(fileName: string, text: string): ts.SourceFile {
  const code = text.replace(COMMENT, '');
  const counts = new Map<string, number>();
  for (const [, name] of code.matchAll(INTERFACE_NAME)) counts.set(name, (counts.get(name) ?? 0) + 1);
  const texts = new Map<string, string>();
  const skeleton = code.replace(INTERFACE, (whole, head: string, name: string) => {
    if (counts.get(name) !== 1 || THIS_TYPE.test(whole)) return whole;
    texts.set(name, whole);
    return `${head}{}`;
  });
  const file = parse(fileName, skeleton);
  hollows.set(file, texts);
  return file;
}

export function parseUnlessDeferred(name: string, text: string): ts.SourceFile {
  if (name === DOM) return parseHollow(name, text);
  const names = NODE_TYPES.test(name) ? modulesDeclaredBy(text) : undefined;
  if (!names) return parse(name, text);
  const empty = parse(name, '');
  deferred.set(empty, { names, tree: once(() => parse(name, text)) });
  return empty;
}

/** What an empty tree stands for. */
export const deferredBy = (file: ts.SourceFile): Deferred | undefined => deferred.get(file);

/** The whole text of each interface that a tree has without its members, by name. */
export const hollowsIn = (file: ts.SourceFile): Map<string, string> | undefined => hollows.get(file);
