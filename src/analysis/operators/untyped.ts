// What an untyped value is, going by where it was made: plain JavaScript passes pools and pages around as `any`.
import ts from 'typescript';
import type { Asker, Lookups } from '../lookups';
import { usesOf, valueOfDefinition } from '../origins/calls';
import type { Neighbourhood } from '../origins/neighbourhood';
import type { Modules } from '../program/modules';
import { packageNameOf } from '../program/resolver';
import { assignmentsTo, bindingDeclaredBy } from '../syntax/bindings';
import { isAccess, isInvocation, keyOf, lastName, receiverOf, unwrap, wrapped } from '../syntax/nodes';
import { alternativesOf } from '../syntax/roles';
import type { ArgumentsFor } from '../tracing/arguments';
import type { Type, Types } from '../types/checker';
import { UNTYPED_CHAINS } from './descriptions';

/** A type, or only the name of the package that made the value. */
export type Presumption = Type | string;

export class Presumptions {
  private readonly known = new Map<ts.Node, Asker & { presumed: Presumption[] }>();

  constructor(
    private readonly modules: Modules,
    private readonly types: Types,
    private readonly argumentsFor: ArgumentsFor,
    private readonly neighbourhood: Neighbourhood,
    private readonly lookups: Lookups,
  ) {}

  of(start: ts.Node | undefined): Presumption[] {
    if (!start) return [];
    const node = ts.isExpression(start) ? unwrap(start) : start;
    let answer = this.known.get(node);
    if (!answer) {
      // Code that leads back to the node finds this empty answer.
      this.known.set(node, (answer = { presumed: [] }));
      const typed = this.typed([this.types.of(node)]);
      answer.presumed = typed.length > 0 ? typed : this.lookups.askAs(answer, () => [...new Set(this.presume(node))]);
    }
    if (answer !== this.lookups.asker) this.lookups.noteAllOf(answer);
    return answer.presumed;
  }

  private typed(candidates: readonly Type[]): Type[] {
    const { types } = this;
    return candidates.flatMap((it) => types.objects(it)).filter((it) => !types.isUntyped(it));
  }

  private presume(node: ts.Node): Presumption[] {
    const { modules } = this;
    const target = ts.isExpression(node) ? modules.targetOfExpression(node) : undefined;
    if (target?.kind === 'package') return [packageNameOf(target.module)];
    if (target?.kind === 'node') return this.of(target.node);
    if (target?.kind === 'binding') {
      const assigned = assignmentsTo(target.binding).map(({ parent }) => (parent as ts.BinaryExpression).right);
      return [...target.binding.declarations, ...assigned].flatMap((it) => this.of(it));
    }
    if (ts.isAwaitExpression(node)) {
      return this.of(node.expression).flatMap((it): Presumption[] =>
        typeof it === 'string' ? [it] : this.typed([this.types.awaited(it)]),
      );
    }
    if (ts.isVariableDeclaration(node)) {
      const loop = node.parent.parent;
      return ts.isForOfStatement(loop) ? this.membersOf(this.of(loop.expression), '0') : this.of(node.initializer);
    }
    if (ts.isParameter(node)) {
      const index = node.parent.parameters.indexOf(node);
      return [
        ...this.argumentsFor(this.neighbourhood, node.parent, index).flatMap((it) => this.of(it)),
        ...(index === 0 ? this.givenByChain(node.parent) : []),
      ];
    }
    if (isAccess(node) || ts.isBindingElement(node)) {
      const key = keyOf(node);
      const members = this.membersOf(this.of(isAccess(node) ? node.expression : node.parent.parent), key ?? '0');
      return members.length > 0 || key === undefined
        ? members
        : this.neighbourhood.properties.definitionsOf(node).flatMap((it) => this.of(valueOfDefinition(it)));
    }
    return isInvocation(node) ? this.resultsOf(node) : (alternativesOf(node) ?? []).flatMap((it) => this.of(it));
  }

  /** `rows.apply(transform)` calls the transform with one of the package's objects. */
  private givenByChain(callable: ts.SignatureDeclaration): string[] {
    const binding = bindingDeclaredBy(
      ts.isExpression(callable) ? (wrapped(callable).parent as ts.NamedDeclaration) : callable,
    );
    return [callable, ...(binding ? usesOf(this.modules, binding) : [])].flatMap((use) => {
      const call = wrapped(use).parent;
      const method =
        ts.isCallExpression(call) && call.arguments[0] === wrapped(use) ? lastName(call.expression) : undefined;
      if (method === undefined || !Object.values(UNTYPED_CHAINS).some((methods) => methods.includes(method))) return [];
      return this.of((call as ts.CallExpression).expression)
        .flatMap((it) => this.moduleOf(it) ?? [])
        .filter((it) => UNTYPED_CHAINS[it]?.includes(method));
    });
  }

  private moduleOf(callee: Presumption): string | undefined {
    const { types } = this;
    return typeof callee === 'string'
      ? callee
      : types.callablesOf(callee).map((it) => types.provenanceOf(it).module)[0];
  }

  private membersOf(owners: Presumption[], key: string): Presumption[] {
    return owners.flatMap((owner): Presumption[] =>
      typeof owner === 'string' ? [owner] : this.typed(this.types.member([owner], key).types),
    );
  }

  private resultsOf(call: ts.CallExpression | ts.NewExpression): Presumption[] {
    const { types } = this;
    const method = receiverOf(call) && lastName(call.expression);
    return this.of(call.expression).flatMap((callee): Presumption[] => {
      const module = this.moduleOf(callee);
      if (module === undefined || !UNTYPED_CHAINS[module]?.includes(method ?? '')) {
        return typeof callee === 'string' ? [callee] : this.typed(types.resultsOf(callee));
      }
      // The link gives what its argument does, which may be a plain array of the package's objects.
      const given = call.arguments?.[0] ? this.typed(types.resultsOf(types.of(call.arguments[0]))) : [];
      return given.some((it) => types.isArray(it)) ? given.filter((it) => types.isArray(it)) : [module];
    });
  }
}
