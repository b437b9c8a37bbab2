// Finds the set-up that shipped code needs. What a site sends may use more packages, so it goes on until nothing is new.
import ts from 'typescript';
import type { SetupEntries } from '../../packages/setup/entry';
import type { Unit } from '../syntax/nodes';
import { SHIP_WHOLE } from '../tracing/demands';
import type { Tracer } from '../tracing/tracer';
import { decoratedClassesOf, judgeClasses } from './classes';
import { judgeMetadata } from './decorators';
import { addInUse, addModule, createInUse, type InUse, UseFinder } from './in-use';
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
  if (importedBy && from && (keys.length > 0 || uncertain)) {
    tracer.findings.imports.set(importedBy, { ...from, fallback: false });
  }
}

function callbacksOf(tracer: Tracer, sites: Site[]): Set<Unit> {
  const guessed = sites.filter(({ mark }) => mark?.guessed && mark.kind !== 'decorator');
  return new Set(guessed.flatMap(({ values }) => values.flatMap((value) => tracer.shippedFor(value, SHIP_WHOLE))));
}

export function findSetup(tracer: Tracer, configured: SetupEntries | undefined): Setup {
  const { codebase, findings } = tracer;
  const finder = new UseFinder(codebase);
  const setup: Setup = { sites: [], classes: new Set(), callbacks: new Set(), finder, askedTypes: false };
  if (findings.units.size === 0) return setup;
  const knowledge = new Knowledge(configured);
  const statements = findStarts(codebase).flatMap((start) => statementAt(start) ?? []);
  const candidates = statements.filter((it) => isCandidate(knowledge, it));
  const loads = codebase.files
    .flatMap((file) => loadsIn(codebase, file))
    .filter((it) => isCandidateLoad(knowledge, it));
  const definesMetadata = statements.some((it) => it.kind === 'calls' && judgeMetadata(it));
  if (candidates.length + loads.length === 0 && !definesMetadata && decoratedClassesOf(tracer).length === 0) {
    return setup;
  }
  const sites = new Map<Statement | Load, Site>();

  function judgeAll(inUse: InUse): void {
    const judge: Judge = { codebase, knowledge, inUse };
    const classes = judgeClasses(tracer, judge, statements);
    for (const type of classes.watched) setup.classes.add(type);
    const judged = [
      ...candidates.map((it) => [it, judgeStatement(judge, it)] as const),
      ...loads.map((it) => [it, judgeLoad(judge, it)] as const),
      ...classes.sites,
    ];
    for (const [found, site] of judged) if (site) sites.set(found, site);
  }

  /** Only types show the packages of values that shipped code is handed and never imports. */
  const needsTypes = (): boolean =>
    decoratedClassesOf(tracer).length > 0 ||
    [...candidates.filter(({ start }) => start.from), ...loads].some(
      (it) => !sites.has(it) || sites.get(it)!.users.length > 0,
    );

  const progress = (): number => findings.units.size + findings.imports.size + sites.size;
  for (let before = -1; before !== progress();) {
    before = progress();
    const inUse = createInUse();
    for (const [node, { module }] of findings.imports) addModule(inUse, module, node);
    for (const unit of findings.units) addInUse(inUse, finder.bySyntax(unit));
    if (!setup.askedTypes) judgeAll(inUse);
    if ((setup.askedTypes ||= needsTypes())) {
      for (const unit of findings.units) addInUse(inUse, finder.byTypes(unit));
      judgeAll(inUse);
    }
    for (const site of sites.values()) ship(tracer, site);
    tracer.solve();
  }
  return { ...setup, sites: [...sites.values()], callbacks: callbacksOf(tracer, [...sites.values()]) };
}
