// Goes through the decorated classes that travel whole, and has what their decorators leave behind travel too.
import ts from 'typescript';
import { INITIALISERS } from '../../runtime/format/definition';
import { once } from '../memo';
import { packageOf } from '../origins/calls';
import type { Configurations } from '../program/compiler-options';
import type { Modules } from '../program/modules';
import { indexOf } from '../syntax/file-index';
import { isAccess, isStatic, unwrap } from '../syntax/nodes';
import { invocationOf } from '../syntax/roles';
import { resultOf, SHIP_WHOLE } from '../tracing/demands';
import type { Findings } from '../tracing/findings';
import { decoratorsIn, emittedTypesOf, judgeDecorator, judgeFactory, judgeMetadata, readsMetadata } from './decorators';
import type { SetupInput } from './input';
import type { Judge } from './judge';
import type { Needs } from './needs';
import type { Site } from './sites';
import type { Statement } from './statements';

export interface JudgedClasses {
  /** The classes whose decorators must be watched. */
  watched: ts.ClassLikeDeclaration[];
  sites: Map<Statement, Site | undefined>;
}

export const decoratedClassesOf = ({ units }: Findings): ts.ClassLikeDeclaration[] =>
  [...units].filter(ts.isClassLike).filter((type) => decoratorsIn(type).length > 0);

/** What a decorator is given, and the types that the compiler writes down, end up in the metadata. */
function shipMetadata(
  configurations: Configurations,
  modules: Modules,
  needs: Needs,
  type: ts.ClassLikeDeclaration,
): void {
  for (const binding of emittedTypesOf(configurations, type)) needs.add(binding, SHIP_WHOLE);
  for (const { expression } of decoratorsIn(type)) {
    const call = unwrap(expression);
    if (!ts.isCallExpression(call) || !packageOf(modules, call.expression)) continue;
    for (const argument of call.arguments) needs.add(argument, SHIP_WHOLE);
  }
}

/** A field's decorator may return an initialiser, and any standard decorator may add one. */
function shipInitialisers(modules: Modules, needs: Needs, type: ts.ClassLikeDeclaration): void {
  for (const { expression, parent } of decoratorsIn(type)) {
    if (ts.isPropertyDeclaration(parent) && !isStatic(parent)) needs.add(expression, resultOf(SHIP_WHOLE));
  }
  for (const read of modules.files.flatMap((file) => indexOf(file).reads.get('addInitializer') ?? [])) {
    const call = isAccess(read) && invocationOf(read);
    if (call && ts.isCallExpression(call)) needs.add(call.arguments[0], SHIP_WHOLE);
  }
}

export function judgeClasses(
  { configurations, modules, capturesOf }: SetupInput,
  judge: Judge,
  decorated: ts.ClassLikeDeclaration[],
  statements: Statement[],
  needs: Needs,
): JudgedClasses {
  const { watched, sites }: JudgedClasses = { watched: [], sites: new Map() };
  const applied = new Map(statements.flatMap((it) => (it.kind === 'decorator' ? [[it.decorator, it] as const] : [])));
  const isMetadataRead = once(() => readsMetadata(judge));
  // The project's own decorators, and those that take others as arguments, get packages' decorators from elsewhere.
  let isComposed = false;
  for (const type of decorated) {
    const hasInitialisers = capturesOf(type).variables.has(INITIALISERS);
    let isWatched = hasInitialisers || isMetadataRead();
    for (const decorator of decoratorsIn(type)) {
      const statement = applied.get(decorator);
      const site = statement && judgeDecorator(judge, statement, type);
      if (statement) sites.set(statement, site);
      const isOwn = !statement?.start.from;
      isComposed ||= isOwn || !!statement?.calls.some(({ node }) => node.arguments.some(ts.isCallExpression));
      isWatched ||= !!site?.mark || (isOwn && judge.inUse.packages.size > 0);
    }
    if (isWatched) watched.push(type);
    if (hasInitialisers) shipInitialisers(modules, needs, type);
    if (isMetadataRead()) shipMetadata(configurations, modules, needs, type);
  }
  for (const statement of statements.filter((it) => it.kind === 'calls')) {
    const metadata = judgeMetadata(statement);
    if (metadata && isMetadataRead()) sites.set(statement, metadata);
    else if (isComposed) sites.set(statement, judgeFactory(judge, statement));
  }
  return { watched, sites };
}
