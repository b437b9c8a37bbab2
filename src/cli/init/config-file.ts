import { isUtf8 } from 'node:buffer';
import { accessSync, constants, readFileSync } from 'node:fs';
import ts from 'typescript';
import { parseErrorsOf } from '../../analysis/syntax/parse-errors';
import { isScript } from '../../files/kinds';
import { replaceFile } from '../../files/replace-file';

/** `init` only ever adds text, which is how a file keeps its comments and its layout. */
export interface Insertion {
  at: number;
  text: string;
}

/** Says why a file is left for its owner to edit. */
export class CannotEdit extends Error {}

interface Encoding {
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

const named = (name: BufferEncoding): Encoding => ({
  decode: (bytes) => bytes.toString(name),
  encode: (text) => Buffer.from(text, name),
});

const UTF16_BIG_ENDIAN: Encoding = {
  decode: (bytes) => Buffer.from(bytes).swap16().toString('utf16le'),
  encode: (text) => Buffer.from(text, 'utf16le').swap16(),
};

/** Each gives back the very bytes that it read. Latin-1 does so for any legacy code page. */
function encodingOf(bytes: Buffer): Encoding {
  const [first, second] = bytes;
  if (bytes.length % 2 === 0) {
    if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return named('utf16le');
    if ((first === 0xfe && second === 0xff) || first === 0) return UTF16_BIG_ENDIAN;
  }
  return named(isUtf8(bytes) ? 'utf8' : 'latin1');
}

/** "String literal with double quotes expected", which Babel's JSON5 does not ask for. */
const JSON5_SYNTAX = 1327;

const errorsOf = (syntax: ts.SourceFile): ts.DiagnosticWithLocation[] =>
  parseErrorsOf(syntax).filter(({ code }) => code !== JSON5_SYNTAX);

export function withInsertions(text: string, insertions: Insertion[]): string {
  const lastFirst = insertions.toSorted((a, b) => a.at - b.at).reverse();
  return lastFirst.reduce((edited, { at, text }) => edited.slice(0, at) + text + edited.slice(at), text);
}

/** A tool's configuration, as a script or as JSON with comments. */
export class ConfigFile {
  readonly text: string;
  readonly syntax: ts.SourceFile;
  private readonly encoding: Encoding;

  constructor(readonly path: string) {
    const bytes = readFileSync(path);
    this.encoding = encodingOf(bytes);
    this.text = this.encoding.decode(bytes);
    this.syntax = this.parse(this.text);
  }

  get isJson(): boolean {
    return !isScript(this.path);
  }

  refuseSyntaxErrors(): void {
    const [error] = errorsOf(this.syntax);
    if (!error) return;
    const { line } = this.syntax.getLineAndCharacterOfPosition(error.start);
    throw new CannotEdit(`it has a syntax error on line ${line + 1}`);
  }

  /** Throws unless `write` can be trusted with these. */
  verify(insertions: Insertion[]): void {
    if (errorsOf(this.parse(withInsertions(this.text, insertions))).length > 0) {
      throw new CannotEdit('the line does not fit its layout');
    }
    try {
      accessSync(this.path, constants.W_OK);
    } catch {
      throw new CannotEdit('it is read-only');
    }
  }

  write(insertions: Insertion[]): void {
    if (this.encoding.decode(readFileSync(this.path)) !== this.text) {
      throw new Error(`${this.path} has changed since it was read. Run init again.`);
    }
    replaceFile(this.path, this.encoding.encode(withInsertions(this.text, insertions)));
  }

  private parse(text: string): ts.SourceFile {
    const languageVersion = this.isJson ? ts.ScriptTarget.JSON : ts.ScriptTarget.Latest;
    return ts.createSourceFile(this.path, text, languageVersion, true);
  }
}
