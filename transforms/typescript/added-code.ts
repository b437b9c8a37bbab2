// Turns the code of an edit into nodes that the compiler's later transforms treat as they treat the user's own.
import type * as TS from 'typescript';

export type Compiler = typeof TS;

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

const HOLE = '$enclose_wrapped';

/** `site` is the node of the original tree in whose scope the code stands. */
export class AddedCode {
  private readonly renamed = new Map<string, TS.Identifier>();

  constructor(
    private readonly ts: Compiler,
    private readonly context: TS.TransformationContext,
    private readonly checker: () => TS.TypeChecker,
  ) {}

  /** From now on, added code says `identifier` where it would say `name`. */
  rename(name: string, identifier: TS.Identifier): void {
    this.renamed.set(name, identifier);
  }

  statements(code: string, site: TS.Node): TS.Statement[] {
    return this.parse(code, site, () => undefined);
  }

  /** `self` stands for the members' `this`. */
  members(code: string, site: TS.Node, self?: TS.Identifier): TS.ClassElement[] {
    const isThis = (node: TS.Node): boolean => node.kind === this.ts.SyntaxKind.ThisKeyword;
    const [holder] = this.parse(`class _ { ${code} }`, site, (node) => (isThis(node) ? self : undefined));
    return [...(holder as TS.ClassDeclaration).members];
  }

  wrap(before: string, expression: TS.Expression, after: string, site: TS.Node): TS.Expression {
    const isHole = (node: TS.Node): boolean => this.ts.isIdentifier(node) && node.text === HOLE;
    const [statement] = this.parse(before + HOLE + after, site, (node) => (isHole(node) ? expression : undefined));
    return (statement as TS.ExpressionStatement).expression;
  }

  private parse(code: string, site: TS.Node, replace: (node: TS.Node) => TS.Node | undefined): TS.Statement[] {
    const { ts } = this;
    const file = ts.createSourceFile('added.ts', code, ts.ScriptTarget.Latest, true);
    const references = new Map<TS.Node, string>();
    this.adopt(file, site, new Set(), references);
    const visit = (node: TS.Node): TS.Node =>
      replace(node) ?? this.renamed.get(references.get(node) ?? '') ?? ts.visitEachChild(node, visit, this.context);
    return file.statements.map((statement) => visit(statement) as TS.Statement);
  }

  /** Cuts a parsed node loose from its text, and ties its free names to the site's scope. */
  private adopt(node: TS.Node, site: TS.Node, bound: ReadonlySet<string>, references: Map<TS.Node, string>): void {
    const { ts } = this;
    const inner = this.withDeclarations(node, bound);
    ts.forEachChild(
      node,
      (child) => this.adopt(child, site, inner, references),
      (children) => {
        children.forEach((child) => this.adopt(child, site, inner, references));
        ts.setTextRange(children, { pos: -1, end: -1 });
      },
    );
    if (ts.isIdentifier(node) && !bound.has(node.text) && !isKey(ts, node)) {
      references.set(node, node.text);
      ts.setOriginalNode(node, this.referenceTo(node.text, site));
    }
    const writable = node as Writable<TS.Node>;
    ts.setTextRange(node, { pos: -1, end: -1 });
    writable.flags |= ts.NodeFlags.Synthesized;
    writable.parent = undefined as never;
  }

  private withDeclarations(node: TS.Node, bound: ReadonlySet<string>): ReadonlySet<string> {
    const { ts } = this;
    let declarations: readonly (TS.ParameterDeclaration | TS.VariableDeclaration)[];
    if (ts.isFunctionLike(node)) declarations = node.parameters;
    else if (ts.isBlock(node) || ts.isSourceFile(node)) {
      declarations = node.statements
        .filter(ts.isVariableStatement)
        .flatMap((each) => each.declarationList.declarations);
    } else return bound;
    return new Set([...bound, ...declarations.flatMap(({ name }) => (ts.isIdentifier(name) ? [name.text] : []))]);
  }

  /**
   * The compiler asks an identifier's original what it means, before it writes `lib_1.a`, `exports.a`, `Space.a` or
   * `a_1`. It looks the name up from the original's parent, so an identifier whose parent is the site will do.
   */
  private referenceTo(name: string, site: TS.Node): TS.Identifier {
    const written = this.classReference(name, site);
    if (written) return written;
    const { factory, NodeFlags } = this.ts;
    const identifier = factory.createIdentifier(name);
    // Straight under a declaration, a name would be taken for the declared one.
    const parent = factory.createParenthesizedExpression(identifier);
    Object.assign(parent, { flags: NodeFlags.None, parent: site });
    return Object.assign(identifier, { flags: NodeFlags.None, parent });
  }

  /** In its own body, a decorated class is known by an alias, but only to identifiers that the checker has seen. */
  private classReference(name: string, site: TS.Node): TS.Identifier | undefined {
    const { ts } = this;
    const owner = ts.findAncestor(
      site,
      (node): node is TS.ClassLikeDeclaration => ts.isClassLike(node) && node.name?.text === name,
    );
    if (!owner) return undefined;
    const meansOwner = (location: TS.Node): boolean =>
      this.checker().resolveName(name, location, ts.SymbolFlags.Value, true)?.valueDeclaration === owner;
    const find = (node: TS.Node): TS.Identifier | undefined => {
      if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return undefined;
      if (!ts.isIdentifier(node)) return ts.forEachChild(node, find);
      return node.text === name && !isKey(ts, node) && meansOwner(node) ? node : undefined;
    };
    if (!meansOwner(site)) return undefined;
    for (const member of owner.members) {
      const found = find(member);
      if (found) return found;
    }
    return undefined;
  }
}

/** Whether an identifier names a member or a declaration, and so refers to no variable. */
function isKey(ts: Compiler, node: TS.Identifier): boolean {
  return (node.parent as TS.NamedDeclaration).name === node && !ts.isShorthandPropertyAssignment(node.parent);
}
