import ts from 'typescript';
import { valueOfDefinition } from '../origins/calls';
import { bindingOf } from '../syntax/bindings';
import { pathText } from '../syntax/labels';
import { accessText, isAccess, keyOf, keyOfName, receiverOf, unwrap } from '../syntax/nodes';
import { alternativesOf } from '../syntax/roles';
import { isNamedLikeSecret } from '../syntax/secret-names';
import { readOnWorker } from './fixes/environment';
import type { Reach, Route, Value } from './reach/reach';

const PUBLIC_VARIABLE =
  /^(?:NODE_ENV|CI|DEBUG|HOME|LANG|PATH|PWD|TZ|TMPDIR)$|(?:^|_)(?:PORT|HOST|REGION|DIR|LEVEL|MODE)$/;

const MAX_DEPTH = 3;

function comesFromEnvironment(reach: Reach, node: ts.Node, depth: number): boolean {
  if (depth > 6) return false;
  const follow = (inner: ts.Node | undefined): boolean =>
    !!inner && comesFromEnvironment(reach, reach.originOf(inner), depth + 1);
  const isEnvironment = (it: ts.Node | undefined): boolean => {
    const origin = it && reach.originOf(it);
    return !!origin && ts.isExpression(origin) && pathText(origin) === 'process.env';
  };
  if (isEnvironment(node)) return true;
  const element = ts.isIdentifier(node) ? bindingOf(node)?.declarations.find(ts.isBindingElement) : undefined;
  if (element) return isEnvironment(element.parent.parent.initializer) && !PUBLIC_VARIABLE.test(keyOf(element) ?? '');
  if (isAccess(node)) return isEnvironment(node.expression) && !PUBLIC_VARIABLE.test(keyOf(node) ?? '');
  if (ts.isTemplateExpression(node)) return node.templateSpans.some((span) => follow(span.expression));
  if (ts.isCallExpression(node)) {
    return follow(receiverOf(node)) || (pathText(unwrap(node.expression)) === 'String' && follow(node.arguments[0]));
  }
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken) {
    return follow(node.left) || follow(node.right);
  }
  return alternativesOf(node)?.some(follow) ?? false;
}

export function describeSecret(reach: Reach, value: Value, route: Route): void {
  const { types } = reach;
  const mayBeSecret = value.types
    .flatMap(types.alternatives)
    .some((it) => types.isText(it) || types.isUntyped(it) || types.nameOf(it) === 'Buffer');
  if (!mayBeSecret) return;
  const name = /([\w$-]+)"?\]?$/.exec(value.path)?.[1] ?? '';
  const origin = value.origin ?? (ts.isExpression(value.site) ? value.site : undefined);
  const because =
    origin && comesFromEnvironment(reach, origin, 0) ? 'environment' : isNamedLikeSecret(name) ? 'name' : undefined;
  if (because) {
    reach.report({ code: 'secret-capture', path: value.path, because }, value.site, route, [reach.step(value)], () =>
      route.via.length === 0 ? readOnWorker(reach, value) : undefined,
    );
  }
}

/** A configuration object that travels whole takes its passwords along. */
export function describeSecretsWithin(reach: Reach, owner: Value, route: Route, depth = 0): void {
  const { modules, types, classifier, originOf } = reach;
  const structures = owner.types
    .flatMap((it) => types.objects(it))
    .filter((it) => classifier.sortOf(it).kind === 'structure');
  const literal = owner.origin && ts.isObjectLiteralExpression(owner.origin) ? owner.origin : undefined;
  const isOwnField = (node: ts.Node): boolean => !ts.isFunctionLike(node) && modules.isOwn(node);
  for (const key of depth < MAX_DEPTH ? structures.flatMap((it) => types.fieldsOf(it, isOwnField)) : []) {
    const member = types.member(structures, key);
    const [declaration] = member.declarations;
    const initial = valueOfDefinition(literal?.properties.find((it) => keyOfName(it.name) === key) ?? declaration);
    const value = {
      ...owner,
      path: owner.path + accessText(key),
      types: member.types,
      declaration,
      origin: initial && originOf(initial),
    };
    describeSecret(reach, value, route);
    describeSecretsWithin(reach, value, route, depth + 1);
  }
}
