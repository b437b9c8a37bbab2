// The decorators of the classes that travel, and what they tell packages.
import ts from 'typescript';
import type { Configurations } from '../program/compiler-options';
import { optionsFor } from '../program/options-for';
import { packageNameOf } from '../program/resolver';
import { type Binding, lookUp } from '../syntax/bindings';
import { constructorOf, decoratorsOf, unwrap } from '../syntax/nodes';
import type { Judge } from './judge';
import { listsCalls } from './knowledge';
import { labelOf, type Site } from './sites';
import type { Statement } from './statements';

const parametersOf = (node: ts.Node): readonly ts.ParameterDeclaration[] =>
  ts.isFunctionLike(node) ? node.parameters : [];

export const decoratorsIn = (type: ts.ClassLikeDeclaration): ts.Decorator[] =>
  [type, ...type.members.flatMap((member) => [member, ...parametersOf(member)])].flatMap(decoratorsOf);

export function readsMetadata({ knowledge, inUse }: Judge): boolean {
  const names = [...inUse.packages.keys()];
  if (inUse.readsMetadata || names.some((name) => knowledge.entryOf(name).decorators)) return true;
  return knowledge.readersOf(['getMetadata', 'getOwnMetadata'], inUse).length > 0;
}

/** The variables that the compiler names in the metadata that it emits for a class. */
export function emittedTypesOf(configurations: Configurations, type: ts.ClassLikeDeclaration): Binding[] {
  if (!optionsFor(configurations, type).emitDecoratorMetadata) return [];
  const isDecorated = (node: ts.Node): boolean =>
    [node, ...parametersOf(node)].some((it) => decoratorsOf(it).length > 0);
  const members = type.members.filter((it) => isDecorated(it) || (it === constructorOf(type) && isDecorated(type)));
  const annotations = members
    .flatMap((member) => [member, ...parametersOf(member)])
    .map((it) => (it as ts.HasType).type);
  return annotations
    .flatMap((it) => (it && ts.isUnionTypeNode(it) ? [...it.types] : [it]))
    .flatMap(
      (it) => (it && ts.isTypeReferenceNode(it) && ts.isIdentifier(it.typeName) && lookUp(it.typeName.text, it)) || [],
    );
}

/** Whether a package's decorators are applied again, and if there is doubt, why not. */
function verdictOn(
  judge: Judge,
  { start, node }: Statement,
): (Pick<Site, 'subject' | 'users' | 'doubt'> & { guessed?: true }) | undefined {
  const { knowledge, inUse } = judge;
  const { module } = start.from!;
  const subject = packageNameOf(module);
  const entry = knowledge.entryOf(subject);
  const users = knowledge.usersOf(subject, inUse);
  if (entry.decorators === 'repeat') return users.length > 0 || inUse.anyPackage ? { subject, users } : undefined;
  if (users.length === 0 || entry.decorators || listsCalls(entry)) return undefined;
  const { outside } = knowledge.reachOf(module, node);
  if (!outside) return { subject, users, guessed: true };
  return {
    subject,
    users,
    doubt: { reason: `${subject} can reach outside the process (${outside}), so its decorator may be an action` },
  };
}

/** A package's decorator on a class that travels. */
export function judgeDecorator(
  judge: Judge,
  statement: Statement & { kind: 'decorator' },
  decorates: ts.ClassLikeDeclaration,
): Site | undefined {
  const { start, node, moves, calls } = statement;
  const verdict = start.from && verdictOn(judge, statement);
  if (!verdict) return undefined;
  const { guessed, ...rest } = verdict;
  const label = `@${labelOf(ts.isCallExpression(node) ? node.expression : node)}`;
  const values = calls.flatMap((call) => call.node.arguments);
  const mark = rest.doubt ? undefined : ({ start, kind: 'decorator', moves, guessed } as const);
  return { node, label, kind: 'decorator', decorates, values, mark, ...rest };
}

/** A call that makes a package's decorator elsewhere, as the project's own decorators do: `() => IsString()`. */
export function judgeFactory(judge: Judge, statement: Statement & { kind: 'calls' }): Site | undefined {
  const {
    start,
    calls: [{ node, moves }],
  } = statement;
  const verdict = start.from && verdictOn(judge, statement);
  if (!verdict || verdict.doubt) return undefined;
  const { types } = judge;
  const result = types.of(node);
  const label = labelOf(node.expression);
  const isDecorator = verdict.guessed
    ? /Decorator/.test(types.text(result))
    : types.isUntyped(result)
      ? /(?:^|\.)[A-Z]\w*$/.test(label)
      : types.signaturesOf(result).length > 0;
  if (!isDecorator) return undefined;
  const { guessed, ...rest } = verdict;
  const mark = { start, kind: 'decorator', moves, guessed } as const;
  return { node, label: `@${label}`, kind: 'decorator', values: node.arguments, mark, isUnlisted: true, ...rest };
}

/** `Reflect.defineMetadata(key, value, target)`, which is recorded on its target. */
export function judgeMetadata({
  start,
  calls: [{ node, path, moves }],
}: Statement & { kind: 'calls' }): Site | undefined {
  if (start.from || path.join('.') !== 'Reflect.defineMetadata') return undefined;
  const values = node.arguments.slice(0, 2).map(unwrap);
  const mark = { start, kind: 'metadata', moves } as const;
  return { node, label: 'Reflect.defineMetadata', kind: 'decorator', users: [], values, mark, isUnlisted: true };
}
