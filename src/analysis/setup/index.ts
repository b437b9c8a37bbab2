// Finds the set-up that shipped code needs. What a site sends may use more packages, so it goes on until nothing is new.
import ts from 'typescript';
import type { AnalysisInput } from '../../plan/types';
import { memoizeByFile } from '../program/by-file';
import { ignoredAbove } from '../syntax/ignores';
import type { Unit } from '../syntax/nodes';
import { SHIP_WHOLE } from '../tracing/demands';
import type { Findings } from '../tracing/findings';
import type { Trails } from '../tracing/trails';
import { decoratedClassesOf, judgeClasses } from './classes';
import { judgeMetadata } from './decorators';
import { addInUse, addModule, createInUse, type InUse, UseFinder } from './in-use';
import type { SetupInput } from './input';
import { isCandidate, isCandidateLoad, type Judge, judgeLoad, judgeStatement } from './judge';
import { Knowledge } from './knowledge';
import { type Load, loadsIn } from './loads';
import { Needs } from './needs';
import type { Setup, Site } from './sites';
import { findStarts } from './starts';
import { type Statement, statementAt } from './statements';

const loadsOf = memoizeByFile(loadsIn);

function ship(needs: Needs, { values, mark }: Site): void {
  if (!mark) return;
  for (const value of values) needs.add(ts.isSpreadElement(value) ? value.expression : value, SHIP_WHOLE);
  // Past another name, the run time has to be told which import it was.
  if (!('start' in mark)) return;
  const { importedBy, from, keys, uncertain } = mark.start;
  if (importedBy && from && (keys.length > 0 || uncertain)) {
    needs.imports.set(importedBy, { ...from, fallback: false });
  }
}

function callbacksOf(trails: Trails, sites: Site[]): Set<Unit> {
  const guessed = sites.filter(({ mark }) => mark?.guessed && mark.kind !== 'decorator');
  return new Set(guessed.flatMap(({ values }) => values.flatMap((value) => trails.shippedFor(value, SHIP_WHOLE))));
}

/** `trace` adds what is needed to the findings and the trails. They are partial if some closures were left out. */
export function findSetup(
  input: SetupInput,
  { findings, trails, isPartial }: { findings: Findings; trails: Trails; isPartial?: boolean },
  { packages, rules }: Pick<AnalysisInput, 'packages' | 'rules'>,
  trace: (needs: Needs) => void,
): Setup {
  const { modules, types } = input;
  const finder = new UseFinder(input);
  const setup: Setup = {
    sites: [],
    classes: new Set(),
    callbacks: new Set(),
    finder,
    askedTypes: false,
    hasCandidates: false,
  };
  if (findings.units.size === 0 && !isPartial) return setup;
  const knowledge = new Knowledge(packages);
  const statements = findStarts(modules).flatMap((start) => statementAt(modules, start) ?? []);
  const candidates = statements.filter((it) => isCandidate(knowledge, it));
  const loads = modules.files.flatMap((file) => loadsOf(modules, file)).filter((it) => isCandidateLoad(knowledge, it));
  const definesMetadata = statements.some((it) => it.kind === 'calls' && judgeMetadata(it));
  setup.hasCandidates = candidates.length + loads.length + decoratedClassesOf(findings).length > 0 || definesMetadata;
  if (!setup.hasCandidates || findings.units.size === 0) return setup;
  const sites = new Map<Statement | Load, Site>();

  function judgeAll(inUse: InUse, needs: Needs): void {
    const judge: Judge = { modules, types, knowledge, inUse };
    const classes = judgeClasses(input, judge, decoratedClassesOf(findings), statements, needs);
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
    decoratedClassesOf(findings).length > 0 ||
    [...candidates.filter(({ start }) => start.from), ...loads].some(
      (it) => !sites.has(it) || sites.get(it)!.users.length > 0,
    );

  const progress = (): number => findings.units.size + findings.imports.size + sites.size;
  for (let before = -1; before !== progress();) {
    before = progress();
    const [inUse, needs] = [createInUse(), new Needs()];
    for (const [node, { module }] of findings.imports) addModule(inUse, module, node);
    for (const unit of findings.units) addInUse(inUse, finder.bySyntax(unit));
    if (!setup.askedTypes) judgeAll(inUse, needs);
    if ((setup.askedTypes ||= needsTypes())) {
      for (const unit of findings.units) addInUse(inUse, finder.byTypes(unit));
      judgeAll(inUse, needs);
    }
    for (const site of sites.values()) ship(needs, site);
    trace(needs);
  }
  const isQuiet = ({ node }: Site): boolean =>
    rules['sender-only-setup'] === 'off' || ignoredAbove([node]).has('sender-only-setup');
  const found = Array.from(sites.values(), (site) => ({ ...site, isQuiet: isQuiet(site) }));
  return { ...setup, sites: found, callbacks: callbacksOf(trails, found) };
}
