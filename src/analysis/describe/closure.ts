// Describes one argument of an operator: the closure, and the data that goes with it.
import ts from 'typescript';
import { Uses } from '../captures/uses';
import { packageOf, passedThrough } from '../origins/calls';
import { isForeignValue } from '../origins/foreign';
import { receiversIn } from '../syntax/file-index';
import { pathText } from '../syntax/labels';
import {
  accessText,
  isAccess,
  isFunctionLiteral,
  isFunctionNode,
  isMethod,
  keyOf,
  lastName,
  receiverOf,
  unwrap,
  wrapped,
} from '../syntax/nodes';
import { alternativesOf } from '../syntax/roles';
import { describeData, valueAt } from './data';
import { bindToOwner } from './fixes/receivers';
import { functionNamedBy, propertyReadOf } from './implementations';
import { describeImport } from './imports';
import { DIRECT, type Reach, type Value, weaken } from './reach/reach';
import { mayBeBoundByItsClass } from './self-binding';
import type { Walk } from './walk';
import { describeContents } from './whole';

/** Whether the user named this very function, as opposed to calling something that returns it. */
function isNamedDirectly(reach: Reach, expression: ts.Expression): boolean {
  const node = unwrap(expression);
  const passed = passedThrough(reach.modules, reach.types, node);
  if (passed) return isNamedDirectly(reach, passed);
  const origin = reach.originOf(node);
  const holder = ts.isExpression(origin) ? wrapped(origin).parent : origin;
  return (
    !ts.isCallExpression(node) && (origin === node || !(ts.isReturnStatement(holder) || ts.isArrowFunction(holder)))
  );
}

/** `op(object.method)` calls the method with no `this`. Says whether that is the case here. */
function describeUnbound(reach: Reach, { origin, site, path: written }: Value): boolean {
  if (!origin) return false;
  const read = propertyReadOf(origin) ?? propertyReadOf(site);
  const unit = isFunctionNode(origin) ? origin : read && functionNamedBy(reach, origin as ts.Expression);
  const usesThis = !!unit && !ts.isArrowFunction(unit) && !ts.isAccessor(unit) && receiversIn(unit).length > 0;
  if (!usesThis || !(read || isMethod(unit)) || isReplaced(reach, origin)) return false;
  if (read && mayBeBoundByItsClass(reach.properties, unit)) return false;
  const owner = read && (isAccess(read) ? read.expression : read.parent.parent.initializer);
  const receiver = owner ? pathText(owner) : 'object';
  const path = read ? receiver + accessText(keyOf(read)!) : written;
  reach.report(
    { code: 'unbound-method', path, receiver },
    site,
    DIRECT,
    [reach.step({ path, declaration: unit })],
    () => bindToOwner(reach, site),
  );
  return true;
}

export function describeClosure(walk: Walk, argument: ts.Expression): void {
  const { modules, types } = walk;
  const { operator } = walk.site;
  const literal = unwrap(argument);
  if (isFunctionLiteral(literal)) return void walk.unit(literal, DIRECT, { writer: 'closure' });
  const choices = alternativesOf(literal)?.filter((it) => types.mayBeFunction(types.of(it)));
  if (choices?.length) return choices.forEach((choice) => describeClosure(walk, choice));
  const value = valueAt(walk, argument);
  const { origin } = value;
  if (!operator.marksOnly && describeUnbound(walk, value)) return;
  if (origin && isFunctionNode(origin)) {
    const writer = isNamedDirectly(walk, argument) ? 'closure' : 'helper';
    const isHere = origin.getSourceFile() === argument.getSourceFile();
    return void walk.unit(
      origin,
      isHere ? DIRECT : { ...DIRECT, start: argument, chain: [walk.step({ path: value.path, declaration: origin })] },
      { writer },
    );
  }
  if (origin && ts.isExpression(origin) && isForeignValue(modules, origin)) {
    const module = packageOf(modules, origin);
    // An engine gets what is not marked as it stands.
    return module && operator.as !== 'source' ? describeImport(walk, value, module, DIRECT) : undefined;
  }
  if (origin && isAccess(origin) && lastName(origin) !== undefined && types.mayBeFunction(value.types[0])) {
    return describeMember(walk, origin);
  }
  if (origin && ts.isCallExpression(origin) && lastName(origin.expression) === 'bind' && origin.arguments[0]) {
    const target = functionNamedBy(walk, receiverOf(origin)!);
    const bound = { ...value, path: pathText(receiverOf(origin)!), site: origin };
    const isOverridden = isAccess(unwrap(receiverOf(origin)!)) && isReplaced(walk, unwrap(receiverOf(origin)!));
    const receiver = target && !ts.isArrowFunction(target) ? valueAt(walk, origin.arguments[0]) : undefined;
    if (target) {
      return walk.function(bound, target, weaken(DIRECT, isOverridden ? 'possible' : 'certain'), {
        receiver,
      });
    }
  }
  if (types.mayBeFunction(value.types[0])) {
    return walk.value(
      { ...value, origin: undefined },
      Object.assign(new Uses(), { read: true, whole: value.site }),
      DIRECT,
    );
  }
  if (operator.methods) return describeObject(walk, value, operator.methods);
  describeData(walk, value, 'argument');
  describeContents(walk, value, DIRECT);
}

/** Whether the member may be something other than what it is declared as. */
function isReplaced(reach: Reach, node: ts.Node): boolean {
  if (!isAccess(node) || lastName(node) === undefined) return false;
  const { types, properties } = reach;
  const key = lastName(node)!;
  const classes = types.objects(types.of(node.expression)).flatMap((it) => types.declarationsOf(it));
  const isExact = ts.isNewExpression(reach.originOf(node.expression));
  const { declarations } = types.member(types.objects(types.of(node.expression)), key);
  const isDeclaration = (store: ts.Node): boolean => declarations.some((it) => it === store || it === store.parent);
  return (
    properties.definitionsOf(node).some((it) => isAccess(it) && !isDeclaration(it)) ||
    (!isExact && classes.some((it) => properties.overridesOf(it, key).length > 0))
  );
}

/** `op(owner.member)`: the member travels, and of its owner only what an arrow function has kept. */
function describeMember(walk: Walk, access: ts.PropertyAccessExpression | ts.ElementAccessExpression): void {
  const uses = new Uses();
  const member = Object.assign(uses.member(lastName(access)!), { read: true, whole: access });
  member.sites.push(access);
  walk.members(valueAt(walk, access.expression), uses, {
    ...DIRECT,
    start: access.getSourceFile() === walk.site.call.getSourceFile() ? undefined : walk.site.call,
  });
}

function describeObject(walk: Walk, value: Value, methods: string[]): void {
  const { types } = walk;
  const owners = types.objects(value.types[0]);
  const uses = new Uses();
  for (const name of methods.filter((it) =>
    types.member(owners, it).declarations.some((node) => walk.modules.isOwn(node)),
  )) {
    Object.assign(uses.member(name), { read: true, call: true });
  }
  walk.members({ ...value, path: 'this', kind: 'field' }, uses, DIRECT, { writer: 'object' });
}
