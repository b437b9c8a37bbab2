// Finds every operator call in the project.
import ts from 'typescript';
import { compareText } from '../../manifest/build';
import type { OperatorDescription } from '../../plan/types';
import { append, remember } from '../memo';
import type { Neighbourhood } from '../origins/neighbourhood';
import { parameterPassedBy } from '../origins/origin';
import { OWN_PACKAGE, packageNameOf } from '../program/resolver';
import { indexOf } from '../syntax/file-index';
import { labelOf, ownName } from '../syntax/labels';
import { type Invocation, isErased, isFunctionLiteral, isFunctionNode, lastName } from '../syntax/nodes';
import type { OperatorCall } from './calls';
import { Candidates, namesOfCallable } from './candidates';
import { descriptionsFor, memberNameOf, type Operator } from './descriptions';
import { InformedFiles } from './informed';
import type { OperatorsInput } from './input';
import { type Callee, calleeOf, isDescribedBy } from './match';
import { shippableParameters, shippableSignatures } from './shippable';
import { Presumptions } from './untyped';

/** Picks the calls to examine. `positionsOf` gives where the operators of a name take closures, if that is known. */
export type CallSelector = (
  candidates: Candidates,
  names: string[],
  positionsOf: (name: string) => number[] | undefined,
) => Invocation[];

/** With nothing set, every call that may be an operator's is examined. */
export interface Search {
  select?: CallSelector;
  /** The files in which to look. They must include every teacher. */
  only?: ts.SourceFile[];
  /** The other files that are known to call an operator. */
  callers?: ts.SourceFile[];
}

export interface Found {
  /** In the order of the files, and of their places within them. */
  calls: OperatorCall[];
  /** The files that may be loaded together with the calls. */
  neighbourhood: Neighbourhood;
  /** Every name under which the project may call or declare an operator. */
  names: Set<string>;
  /** The project's functions that pass a parameter on to an operator. */
  wrappers: ReadonlyMap<ts.Node, Operator>;
  /** The files whose calls make such a wrapper or declare a codec, and so bear on the calls of other files. */
  teachers: ReadonlySet<ts.SourceFile>;
  /** Whether an operator may be visible without an import. */
  isEverywhere: boolean;
}

function closuresOf(call: Invocation, { closures = [], variadic }: Operator): ts.Expression[] {
  return (call.arguments ?? []).filter(
    (_, index) => closures.includes(index) || (variadic && index > closures.at(-1)!),
  );
}

function nameOfSignature(signature: ts.SignatureDeclaration): string {
  const owner = signature.parent;
  const prefix = ts.isInterfaceDeclaration(owner) ? `${owner.name.text}.` : '';
  const isDeclaredOnly =
    !isFunctionNode(signature) && !ts.isConstructorDeclaration(signature) && !ts.isClassLike(owner);
  return isDeclaredOnly ? prefix + (ownName(signature) ?? namesOfCallable(signature)[0]) : labelOf(signature);
}

class Finder {
  readonly calls = new Map<Invocation, OperatorCall>();
  private readonly described = new Map<string, Operator[]>();
  readonly wrappers = new Map<ts.Node, Operator>();
  readonly teachers = new Set<ts.SourceFile>();
  private readonly callees = new Map<Invocation, Callee>();
  private readonly presumptions: Presumptions;
  readonly informed: InformedFiles;
  private readonly undescribedNames = new Set<string>();
  private pendingNames: string[] = [];

  constructor(
    private readonly input: OperatorsInput,
    private readonly configured: OperatorDescription[],
  ) {
    const { program, modules, types, argumentsFor } = input;
    const files = program.getSourceFiles();
    const imported = new Set(
      modules.files.flatMap((file) => indexOf(file).specifiers.map((it) => packageNameOf(it.text))),
    );
    const packages = new Set(files.map((file) => types.provenanceOf(file).module));
    for (const operator of descriptionsFor(configured, (name) => imported.has(name) || packages.has(name))) {
      // A project that never mentions the pools need not have each of its `map` calls looked at.
      const isUnusedPool =
        operator.module === OWN_PACKAGE &&
        operator.name.startsWith('Pool.') &&
        !files.some((it) => it.fileName.endsWith('/engines/pool.d.ts'));
      if (!isUnusedPool) append(this.described, memberNameOf(operator), operator);
    }
    this.informed = new InformedFiles(input, [...this.described.values()].flat());
    this.presumptions = new Presumptions(modules, types, argumentsFor, this.informed.neighbourhood, input.lookups);
  }

  /** Gives every name under which the project may call or declare an operator. */
  run({ select = (candidates, names) => candidates.callsNamed(names), only, callers = [] }: Search): Set<string> {
    for (const file of callers) this.informed.inform(file);
    const candidates = new Candidates(this.informed, (name) => this.isOnlyBuiltIn(name), only);
    const shippable = shippableSignatures(this.input.program, this.input.types, candidates).filter(
      (it) => this.input.types.provenanceOf(it).module !== OWN_PACKAGE,
    );
    this.pendingNames = [...this.described.keys()];
    for (const signature of shippable) this.lookFor(signature);
    const positionsOf = (name: string): number[] | undefined =>
      this.undescribedNames.has(name) ? undefined : this.described.get(name)?.flatMap((it) => it.closures ?? []);
    while (this.pendingNames.length > 0) {
      for (const call of new Set(select(candidates, this.pendingNames.splice(0), positionsOf))) {
        this.input.contain(call, () => this.input.lookups.askFor(call, () => this.examine(call)));
      }
    }
    return candidates.names;
  }

  private isOnlyBuiltIn(name: string): boolean {
    return !this.undescribedNames.has(name) && !!this.described.get(name)?.every((it) => !this.configured.includes(it));
  }

  /** Most calls named `map` are an array's, and lack the argument that would be shipped. */
  private lacksArguments(call: Invocation): boolean {
    const name = lastName(call.expression) ?? '';
    const count = call.arguments?.length ?? 0;
    const lacks = ({ closures = [], sends = [] }: Operator): boolean =>
      !sends.includes('elements') && closures.length > 0 && closures[0] >= count;
    return (
      !this.undescribedNames.has(name) &&
      !call.arguments?.some(ts.isSpreadElement) &&
      !!this.described.get(name)?.every(lacks)
    );
  }

  private examine(call: Invocation): void {
    if (this.lacksArguments(call)) return;
    const callee = remember(this.callees, call, () =>
      calleeOf(this.input.modules, this.input.types, this.input.originOf, this.presumptions, call),
    );
    const descriptions = [...callee.names].flatMap((name) => this.described.get(name) ?? []);
    const description = descriptions.find((it) => isDescribedBy(this.input, callee, it));
    const operator = description ?? this.undescribed(callee);
    if (!operator) return;
    const found = { call, operator, closures: closuresOf(call, operator), isDirect: description !== undefined };
    this.calls.set(call, found);
    this.informed.inform(call.getSourceFile());
    if (description?.name === 'codec') this.teachers.add(call.getSourceFile());
    for (const closure of found.closures) this.learnWrappers(closure, operator);
  }

  private undescribed({ signatures, origin }: Callee): Operator | undefined {
    const implementations = signatures.flatMap((it) => (it.name ? this.input.types.declarationsNamed(it.name) : [it]));
    const wrapper = [origin, ...implementations].map((it) => this.wrappers.get(it)).find(Boolean);
    for (const signature of signatures) {
      const closures = shippableParameters(this.input.types, signature);
      if (closures.length === 0) continue;
      const variadic = !!signature.parameters.filter((it) => !isErased(it))[closures.at(-1)!].dotDotDotToken;
      return {
        ...wrapper,
        name: nameOfSignature(signature),
        closures: [...new Set([...closures, ...(wrapper?.closures ?? [])])],
        variadic,
      };
    }
    return wrapper;
  }

  /** A function that passes a parameter to an operator, or calls it in the closure that it passes, is an operator too. */
  private learnWrappers(closure: ts.Expression, inner: Operator): void {
    const passed = parameterPassedBy(this.input.originOf, closure);
    const { imports, methods, marksOnly, takesData, sharesMemory, iterates } = inner;
    const endsAsSource = inner.as === 'source' || inner.endsAsSource;
    if (passed) {
      return this.learn(closure, passed, {
        imports,
        endsAsSource,
        methods,
        marksOnly,
        takesData,
        sharesMemory,
        iterates: iterates === 'result' ? iterates : undefined,
        sends: inner.sends?.filter((it) => it === 'result'),
      });
    }
    const origin = this.input.originOf(closure);
    if (!isFunctionLiteral(origin)) return;
    for (const { uses } of this.input.capturesOf(origin).variables.values()) {
      const called = uses.call ? parameterPassedBy(this.input.originOf, uses.sites[0]) : undefined;
      if (called) this.learn(closure, called, { imports, endsAsSource, marksOnly, sharesMemory });
    }
  }

  private learn(closure: ts.Node, parameter: ts.ParameterDeclaration, traits: Partial<Operator>): void {
    this.teachers.add(closure.getSourceFile());
    const callable = parameter.parent;
    const index = callable.parameters.filter((it) => !isErased(it)).indexOf(parameter);
    const known = this.wrappers.get(callable);
    if (known?.closures!.includes(index)) return;
    const closures = [...(known?.closures ?? []), index].sort((a, b) => a - b);
    this.wrappers.set(callable, {
      ...traits,
      ...known,
      name: labelOf(callable),
      closures,
      variadic: known?.variadic || !!parameter.dotDotDotToken,
    });
    this.lookFor(callable);
  }

  private lookFor(callable: ts.SignatureDeclaration): void {
    this.informed.inform(callable.getSourceFile());
    for (const name of namesOfCallable(callable)) {
      this.undescribedNames.add(name);
      this.pendingNames.push(name);
    }
  }
}

export function findOperatorCalls(input: OperatorsInput, configured: OperatorDescription[], search: Search): Found {
  const finder = new Finder(input, configured);
  const names = finder.run(search);
  const nameOf = ({ call }: OperatorCall): string => call.getSourceFile().fileName;
  const start = ({ call, closures }: OperatorCall): number => closures[0]?.pos ?? call.end;
  const calls = [...finder.calls.values()].sort((a, b) => compareText(nameOf(a), nameOf(b)) || start(a) - start(b));
  const { informed, wrappers, teachers } = finder;
  return {
    calls,
    neighbourhood: informed.neighbourhood,
    names,
    wrappers,
    teachers,
    isEverywhere: informed.isEveryFile,
  };
}
