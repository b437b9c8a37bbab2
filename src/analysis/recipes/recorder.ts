// Finds what the sender must record: the calls of packages whose values may travel, and what is done with those values.
import ts from 'typescript';
import { CALL_OF_THE_VALUE, makesImmutable, type Source } from '../../runtime/format/recipe-site';
import { memoize, remember } from '../memo';
import { packageOf } from '../origins/calls';
import { bindingOf } from '../syntax/bindings';
import { requiredSpecifier } from '../syntax/module-syntax';
import { isAccess, keyOf, lastName, rootOf, unwrap, wrapped } from '../syntax/nodes';
import { inSourceOrder } from '../syntax/order';
import { accessOn, invocationOf, writeOf } from '../syntax/roles';
import { SHIP, SHIP_WHOLE } from '../tracing/demands';
import { needImported } from '../tracing/imports';
import type { Type } from '../types/checker';
import { argumentsOf, type Call, calleeOf, isCall } from './calls';
import { mayHoldPackageCode } from './code-in-types';
import { type RecordedCall, Recordings } from './recordings';
import { isRecordable, type Sources } from './sources';
import { Follower, type NotingTracer } from './tracer';

/** The values of one sort from one package, and where they go. */
interface Flow {
  source: Source;
  sort: 'export' | 'mutable' | 'immutable';
  follower: Follower;
}

/** The start of `a.b().c()`. */
function startOf(expression: ts.Expression): ts.Expression {
  const root = rootOf(expression);
  return isCall(root) && !requiredSpecifier(root) ? startOf(calleeOf(root)) : root;
}

/** The call in `const { a } = await import('m')`, for `a` or `a.b`. */
function importBehind(expression: ts.Expression): ts.CallExpression | undefined {
  const root = rootOf(expression);
  const [name] = (ts.isIdentifier(root) && bindingOf(root)?.declarations) || [];
  const declaration = name && ts.isBindingElement(name) ? ts.walkUpBindingElementsAndPatterns(name) : name;
  if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer) return undefined;
  const awaited = rootOf(declaration.initializer);
  const call = ts.isAwaitExpression(awaited) ? unwrap(awaited.expression) : awaited;
  return ts.isCallExpression(call) && call.expression.kind === ts.SyntaxKind.ImportKeyword ? call : undefined;
}

export class Recorder {
  readonly recordings = new Recordings();
  private readonly flows = new Map<string, Flow>();
  private readonly examined = new Set<ts.Node>();
  private readonly makers = new Set<Call>();
  /** Those whose results may travel, and that are not known to be a package's. */
  private readonly methodCalls = new Set<Call>();
  private readonly reached: Set<ts.Expression>;
  private progress = 0;

  constructor(
    private readonly tracer: NotingTracer,
    private readonly sources: Sources,
  ) {
    this.reached = tracer.findings.reached;
    // In the order of the source, so that what is recorded does not depend on which closure was traced first.
    const sorted = inSourceOrder(this.reached);
    this.reached.clear();
    for (const node of sorted) this.reached.add(node);
  }

  /** What is recorded must travel, and that may lead to more calls of packages. Says whether it found any new ones. */
  run(): boolean {
    const known = this.makers.size;
    for (let before = -1; before < this.progress;) {
      before = this.progress;
      for (const node of this.reached) {
        if (!this.examined.has(node)) this.tracer.contain(node, () => this.examine(node));
      }
      for (const flow of this.flows.values()) {
        flow.follower.solve();
        for (const node of flow.follower.visited) this.tracer.contain(node, () => this.visit(flow, node));
      }
      if (before === this.progress) this.adoptMethodCalls();
      this.tracer.solve();
      this.progress += this.reached.size - this.examined.size;
    }
    return this.makers.size > known;
  }

  private follow(source: Source, sort: Flow['sort'], expression: ts.Expression): void {
    const create = (): Flow => ({
      source,
      sort,
      follower: new Follower(this.tracer, this.tracer.neighbourhood.whole()),
    });
    const { follower } = remember(this.flows, `${sort} ${source.package}`, create);
    if (follower.visited.has(expression)) return;
    follower.follow(expression);
    this.progress++;
  }

  private sourceOf(expression: ts.Expression): Source | undefined {
    const module = packageOf(this.tracer.modules, expression);
    return module === undefined ? undefined : this.sources.of(module, expression.getSourceFile());
  }

  private examine(node: ts.Expression): void {
    this.examined.add(node);
    if (!isCall(node) || requiredSpecifier(node)) {
      // An export that is kept under another name may be called by that.
      const source = !invocationOf(node) && this.mayBeKept(node) && this.sourceOf(node);
      if (source) this.follow(source, 'export', node);
      return;
    }
    const callee = unwrap(calleeOf(node));
    if (callee.kind === ts.SyntaxKind.ImportKeyword) return this.examineImport(node as ts.CallExpression);
    const loading = importBehind(callee);
    if (loading) this.examineImport(loading);
    const source = this.mayBeMade(node) && this.sourceOf(callee);
    if (source) return this.recordMaker(node, source, true);
    // Tracing takes `map` and `then` for the built-ins', whose results hold nothing of their receivers.
    if (isAccess(callee) && this.sourceOf(startOf(callee)) && !this.sourceOf(callee)) {
      this.tracer.need(callee.expression, SHIP_WHOLE);
    }
    if (isAccess(callee)) this.methodCalls.add(node);
  }

  private examineImport(call: ts.CallExpression): void {
    const [specifier] = call.arguments;
    if (!specifier || !ts.isStringLiteralLike(specifier)) return;
    const target = this.tracer.modules.imported({ specifier, export: '*' });
    const source = target.kind === 'package' && this.sources.of(target.module, call.getSourceFile());
    if (!source) return;
    this.tracer.find({ kind: 'imports', node: call, value: { module: target.module, export: '*', fallback: false } });
    this.follow(source, 'export', call);
  }

  /** A follower loses a value in a callback, as that of `reduce`. Types still show whose method is called on it. */
  private adoptMethodCalls(): void {
    const { types } = this.tracer;
    const sources = new Map([...this.flows.values()].map(({ source }) => [source.package, source]));
    for (const call of sources.size > 0 ? this.methodCalls : []) {
      this.tracer.contain(call, () => {
        if (this.makers.has(call) || !this.mayBeMade(call)) return void this.methodCalls.delete(call);
        const callee = unwrap(calleeOf(call));
        const modules = types.callablesOf(types.of(callee)).map((it) => types.provenanceOf(it).module);
        const source = modules.map((module) => sources.get(module ?? '')).find(Boolean);
        if (!source) return;
        this.methodCalls.delete(call);
        this.recordMaker(call, source, false);
      });
    }
  }

  private mayBeKept(node: ts.Expression): boolean {
    const access = accessOn(node);
    return access ? !invocationOf(access) && this.mayBeKept(access) : true;
  }

  private nameOf(callee: ts.Expression): string {
    const target = this.tracer.modules.targetOfExpression(callee);
    if (target?.kind !== 'package') return isAccess(callee) ? (keyOf(callee) ?? '') : CALL_OF_THE_VALUE;
    const isWholeModule = /^(?:default|=|\*)$/.test(target.export);
    return isWholeModule ? target.module.replace(/^.*\/|\.[cm]?js$/g, '') : target.export;
  }

  private record(call: Call, source: Source | undefined): RecordedCall {
    const callee = unwrap(calleeOf(call));
    const recorded = remember(this.recordings.calls, call, () => {
      this.progress++;
      if (!source?.barrier) for (const argument of argumentsOf(call)) this.tracer.need(argument, SHIP_WHOLE);
      return { name: this.nameOf(callee) };
    });
    if (source && !recorded.source) {
      recorded.source = source;
      if (!needImported(this.tracer, callee, SHIP)) {
        this.tracer.need(isAccess(callee) ? callee.expression : callee, SHIP_WHOLE);
      }
    }
    return recorded;
  }

  private recordMaker(call: Call, source: Source, isExport: boolean): void {
    const name = this.nameOf(unwrap(calleeOf(call)));
    const isRead = source.reads?.includes(name) && !(isExport && name === CALL_OF_THE_VALUE);
    if (isRead || (isExport && !isRecordable(source, name))) return;
    this.record(call, isExport ? source : undefined).mayBeRefused ||= !makesImmutable(source, name);
    this.makers.add(call);
    if (!source.barrier) this.follow(source, makesImmutable(source, name) ? 'immutable' : 'mutable', call);
  }

  private visit(flow: Flow, node: ts.Expression): void {
    const { source, sort } = flow;
    if (sort !== 'export' && this.reached.has(node) && this.mayBeMade(node)) {
      this.recordings.madeBy.set(node, source.package);
    }
    const invocation = invocationOf(node);
    if (invocation) return this.visitCall(flow, invocation, node);
    const access = accessOn(node);
    // Tracing does not stop at a method that has the name of a built-in's, such as `add` or `set`.
    if (access && invocationOf(access)) return this.visitCall(flow, invocationOf(access)!, access);
    if (sort === 'export') return;
    const { parent } = wrapped(node);
    if (access && (writeOf(access) || ts.isDeleteExpression(wrapped(access).parent))) this.touch(node, access);
    else if (access) this.visitPart(flow, access);
    else if (ts.isVariableDeclaration(parent) && !ts.isIdentifier(parent.name)) {
      this.recordings.patterns.set(unwrap(node), parent.name);
    } else if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
      const isFirst = parent.arguments?.[0] === wrapped(node);
      if (isFirst && /^(?:assign|definePropert(?:y|ies))$/.test(lastName(parent.expression) ?? '')) {
        this.recordings.touched.add(unwrap(node));
        for (const given of parent.arguments.slice(1)) this.tracer.need(given, SHIP_WHOLE);
      }
      const user = sort === 'mutable' && this.mayBeMade(node) && this.sourceOf(parent.expression);
      if (
        user &&
        !user.barrier &&
        isRecordable(user, '') &&
        !source.reads?.includes(lastName(parent.expression) ?? '')
      ) {
        this.record(parent, user);
      }
    }
  }

  /** A follower also passes through data, and through the project's own objects that hold a value. */
  private readonly mayBeMade = (node: ts.Expression): boolean => this.holdsCode(this.tracer.types.of(node));

  private readonly holdsCode = memoize((type: Type): boolean =>
    mayHoldPackageCode(this.tracer.types, this.tracer.classifier, this.tracer.verdicts, type),
  );

  private touch(owner: ts.Expression, access: ts.Expression): void {
    if (!this.mayBeMade(owner) || owner.kind === ts.SyntaxKind.SuperKeyword) return;
    this.recordings.touched.add(unwrap(owner));
    const { parent } = wrapped(access);
    if (ts.isBinaryExpression(parent)) this.tracer.need(parent.right, SHIP_WHOLE);
  }

  /** A part is noted if it may travel, or if a call on it may change the value. */
  private visitPart({ sort, source }: Flow, access: ts.PropertyAccessExpression | ts.ElementAccessExpression): void {
    if (
      source.scratch?.includes(keyOf(access) ?? '') ||
      !this.mayBeMade(access) ||
      !this.mayBeMade(access.expression)
    ) {
      return;
    }
    let last: ts.Expression = access;
    while (accessOn(last)) last = accessOn(last)!;
    const isChanged = writeOf(last) || (sort === 'mutable' && (last === access || invocationOf(last)));
    if (isChanged || this.reached.has(access) || this.reached.has(last)) {
      this.recordings.parts.add(access);
    }
  }

  private isBuiltInMethod(access: ts.Expression): boolean {
    const { types } = this.tracer;
    const declarations = types.callablesOf(types.of(access));
    return declarations.length > 0 && declarations.every((it) => types.provenanceOf(it).kind === 'platform');
  }

  private visitCall({ source, sort }: Flow, call: Call, callee: ts.Expression): void {
    const isExport = sort === 'export';
    if (this.makers.has(call) && (!isExport || this.recordings.calls.get(call)?.source)) return;
    const inner = unwrap(callee);
    if (isAccess(inner) && this.isBuiltInMethod(inner)) return;
    if (this.reached.has(call) && this.mayBeMade(call)) return this.recordMaker(call, source, isExport);
    const name = this.nameOf(inner);
    if (sort !== 'mutable' || source.reads?.includes(name)) return;
    this.record(call, undefined);
    // A call that configures a value often returns it, for the next one.
    if (this.mayBeMade(call)) this.follow(source, makesImmutable(source, name) ? 'immutable' : sort, call);
  }
}
