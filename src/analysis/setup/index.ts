// Finds the set-up that shipped code needs. What a site sends may use more packages, so it goes on until nothing is new.
import ts from 'typescript';
import type { SetupEntries } from '../../packages/setup/entry';
import { once } from '../memo';
import { packageOf } from '../program/calls';
import { unwrap } from '../syntax/nodes';
import { SHIP_WHOLE } from '../tracing/demands';
import type { Tracer } from '../tracing/tracer';
import { decoratorsIn, emittedTypesOf, judgeDecorator, judgeFactory, judgeMetadata, readsMetadata } from './decorators';
import { addInUse, addModule, createInUse, UseFinder } from './in-use';
import { isCandidate, isCandidateLoad, type Judge, judgeLoad, judgeStatement } from './judge';
import { Knowledge } from './knowledge';
import { type Load, loadsIn } from './loads';
import type { Setup, Site } from './sites';
import { findStarts } from './starts';
import { type Statement, statementAt } from './statements';

function ship(tracer: Tracer, { values, mark }: Site): void {
  if (!mark) return;
  for (const value of values) tracer.need(ts.isSpreadElement(value) ? value.expression : value, SHIP_WHOLE);
  // Past another name, the run time has to be told which import it was.
  if (!('start' in mark)) return;
  const { importedBy, from, keys, uncertain } = mark.start;
  if (importedBy && from && (keys.length > 0 || uncertain))
    tracer.findings.imports.set(importedBy, { ...from, fallback: false });
}

export function findSetup(tracer: Tracer, configured: SetupEntries | undefined): Setup {
  const { codebase, findings } = tracer;
  const setup: Setup = {
    sites: [],
    classes: new Set(),
    callbacks: new Set(),
    finder: new UseFinder(codebase),
    askedTypes: false,
  };
  if (findings.units.size === 0) return setup;
  const knowledge = new Knowledge(configured);
  const statements = findStarts(codebase).flatMap((start) => statementAt(start) ?? []);
  const candidates = statements.filter((it) => isCandidate(knowledge, it));
  const loads = codebase.files
    .flatMap((file) => loadsIn(codebase, file))
    .filter((it) => isCandidateLoad(knowledge, it));
  const decorators = new Map(
    statements.flatMap((it) => (it.kind === 'decorator' ? [[it.decorator, it] as const] : [])),
  );
  const calls = statements.filter((it) => it.kind === 'calls');
  const sites = new Map<Statement | Load, Site>();

  function judgeClasses(judge: Judge, note: (found: Statement, site: Site | undefined) => void): void {
    const isRead = once(() => readsMetadata(judge));
    let hasOwnDecorator = false;
    for (const type of [...findings.units].filter(ts.isClassLike)) {
      const all = decoratorsIn(type);
      for (const decorator of all) {
        const statement = decorators.get(decorator);
        if (statement) note(statement, judgeDecorator(judge, statement, type));
        hasOwnDecorator ||= !statement?.start.from || decorator.expression.getText().includes('applyDecorators');
        if (all.length > 0 && (!statement || sites.has(statement)) && judge.inUse.packages.size > 0)
          setup.classes.add(type);
      }
      if (all.length === 0 || !isRead()) continue;
      setup.classes.add(type);
      for (const binding of emittedTypesOf(codebase, type)) tracer.need(binding, SHIP_WHOLE);
      // What a decorator is given ends up in the metadata.
      for (const { expression } of all) {
        const call = unwrap(expression);
        if (ts.isCallExpression(call) && packageOf(codebase, call.expression))
          for (const it of call.arguments) tracer.need(it, SHIP_WHOLE);
      }
    }
    for (const statement of calls) {
      const metadata = judgeMetadata(statement);
      if (metadata && isRead()) note(statement, metadata);
      else if (hasOwnDecorator && !sites.has(statement)) note(statement, judgeFactory(judge, statement));
    }
  }

  const hasWork = (): boolean =>
    candidates.length + loads.length > 0 ||
    calls.some(judgeMetadata) ||
    [...findings.units].some((it) => ts.isClassLike(it) && decoratorsIn(it).length > 0);
  for (let known = -1; hasWork() && known !== findings.units.size + findings.imports.size + sites.size;) {
    known = findings.units.size + findings.imports.size + sites.size;
    const inUse = createInUse();
    for (const [node, { module }] of findings.imports) addModule(inUse, module, node);
    for (const unit of findings.units) addInUse(inUse, setup.finder.bySyntax(unit));
    const judge: Judge = { codebase, knowledge, inUse };
    const note = (found: Statement | Load, site: Site | undefined): void => void (site && sites.set(found, site));
    const judgeAll = (): void => {
      for (const statement of candidates) note(statement, judgeStatement(judge, statement));
      for (const load of loads) note(load, judgeLoad(judge, load));
      judgeClasses(judge, note);
    };
    if (!setup.askedTypes) judgeAll();
    setup.askedTypes ||= [...candidates.filter(({ start }) => start.from), ...loads, ...decorators.values()].some(
      (it) => !sites.has(it),
    );
    if (setup.askedTypes) {
      for (const unit of findings.units) addInUse(inUse, setup.finder.byTypes(unit));
      judgeAll();
    }
    for (const site of sites.values()) ship(tracer, site);
    tracer.solve();
  }

  setup.sites = [...sites.values()];
  for (const { values, mark } of setup.sites) {
    if (!mark?.guessed || mark.kind === 'decorator') continue;
    for (const value of values) for (const unit of tracer.shippedFor(value, SHIP_WHOLE)) setup.callbacks.add(unit);
  }
  return setup;
}
