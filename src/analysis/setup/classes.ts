// Goes through the decorated classes that travel whole, and has what their decorators leave behind travel too.
import ts from 'typescript';
import { INITIALISERS } from '../../runtime/format/definition';
import { once } from '../memo';
import { packageOf } from '../origins/calls';
import { indexOf } from '../syntax/file-index';
import { isAccess, isStatic, unwrap } from '../syntax/nodes';
import { invocationOf } from '../syntax/roles';
import { resultOf, SHIP_WHOLE } from '../tracing/demands';
import type { Tracer } from '../tracing/tracer';
import { decoratorsIn, emittedTypesOf, judgeDecorator, judgeFactory, judgeMetadata, readsMetadata } from './decorators';
import type { Judge } from './judge';
import type { Site } from './sites';
import type { Statement } from './statements';

export interface JudgedClasses {
  /** The classes whose decorators must be watched. */
  watched: ts.ClassLikeDeclaration[];
  sites: Map<Statement, Site | undefined>;
}

export const decoratedClassesOf = ({ findings }: Tracer): ts.ClassLikeDeclaration[] =>
  [...findings.units].filter(ts.isClassLike).filter((type) => decoratorsIn(type).length > 0);

/** What a decorator is given, and the types that the compiler writes down, end up in the metadata. */
function shipMetadata(tracer: Tracer, type: ts.ClassLikeDeclaration): void {
  for (const binding of emittedTypesOf(tracer.codebase, type)) tracer.need(binding, SHIP_WHOLE);
  for (const { expression } of decoratorsIn(type)) {
    const call = unwrap(expression);
    if (!ts.isCallExpression(call) || !packageOf(tracer.codebase, call.expression)) continue;
    for (const argument of call.arguments) tracer.need(argument, SHIP_WHOLE);
  }
}

/** A field's decorator may return an initialiser, and any standard decorator may add one. */
function shipInitialisers(tracer: Tracer, type: ts.ClassLikeDeclaration): void {
  for (const { expression, parent } of decoratorsIn(type)) {
    if (ts.isPropertyDeclaration(parent) && !isStatic(parent)) tracer.need(expression, resultOf(SHIP_WHOLE));
  }
  for (const read of tracer.codebase.files.flatMap((file) => indexOf(file).reads.get('addInitializer') ?? [])) {
    const call = isAccess(read) && invocationOf(read);
    if (call && ts.isCallExpression(call)) tracer.need(call.arguments[0], SHIP_WHOLE);
  }
}

export function judgeClasses(tracer: Tracer, judge: Judge, statements: Statement[]): JudgedClasses {
  const { watched, sites }: JudgedClasses = { watched: [], sites: new Map() };
  const applied = new Map(statements.flatMap((it) => (it.kind === 'decorator' ? [[it.decorator, it] as const] : [])));
  const isMetadataRead = once(() => readsMetadata(judge));
  // The project's own decorators, and those that take others as arguments, get packages' decorators from elsewhere.
  let isComposed = false;
  for (const type of decoratedClassesOf(tracer)) {
    const hasInitialisers = judge.codebase.capturesOf(type).variables.has(INITIALISERS);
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
    if (hasInitialisers) shipInitialisers(tracer, type);
    if (isMetadataRead()) shipMetadata(tracer, type);
  }
  for (const statement of statements.filter((it) => it.kind === 'calls')) {
    const metadata = judgeMetadata(statement);
    if (metadata && isMetadataRead()) sites.set(statement, metadata);
    else if (isComposed) sites.set(statement, judgeFactory(judge, statement));
  }
  return { watched, sites };
}
