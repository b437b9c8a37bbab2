// Decides whether a call of a package is set-up. In doubt it is not repeated.
import { isBuiltin } from 'node:module';
import ts from 'typescript';
import type { SetupEntry } from '../../packages/setup/entry';
import type { SetupSite } from '../../runtime/format/setup-site';
import { packageOf } from '../origins/calls';
import type { Modules } from '../program/modules';
import { packageNameOf } from '../program/resolver';
import { isFunctionLiteral, unwrap, walk, wrapped } from '../syntax/nodes';
import type { Types } from '../types/checker';
import { type Knowledge, listsCalls } from './knowledge';
import { labelOf, type Site } from './sites';
import type { Call, Statement } from './statements';
import { ARRAY_MUTATORS } from './writers';

type Calls = Statement & { kind: 'calls' };
export type Verdict = Pick<Site, 'node' | 'label' | 'values' | 'doubt' | 'mark'>;

const COLLECTION_MUTATORS = /^(?:add|set|delete|clear)$/;
const WHOLE_MODULE = /^(?:default|\*|=)$/;
const LISTS = { setup: 'setup', once: 'once', settings: 'setting', registrations: 'registration' } as const;

/** `date-fns/setDefaultOptions` exports by default what `date-fns` exports by name. */
function namesOf({ start, calls }: Calls, call: Call): string[] {
  const { module, export: exported } = start.from!;
  const isFirst = call === calls[0];
  const path = isFirst && !WHOLE_MODULE.test(exported) ? [exported, ...call.path] : call.path;
  if (path.length > 0 || !isFirst) return [path.join('.')];
  return ['default', module.replace(/^.*\/|\.[cm]?js$/g, '')];
}

const isIn = (list: string[] | undefined, names: string[]): boolean =>
  !!list?.some((listed) => names.some((name) => `.${name}`.endsWith(`.${listed}`)));

function listedKindOf(entry: SetupEntry, names: string[]): SetupSite['kind'] | undefined {
  const list = (Object.keys(LISTS) as (keyof typeof LISTS)[]).find((key) => isIn(entry[key], names));
  return list && LISTS[list];
}

function verdictOn({ start }: Calls, calls: Call[], kind: SetupSite['kind'], guessed?: true): Verdict {
  const { node, callee, moves } = calls.at(-1)!;
  const values = calls.flatMap((call) => call.values);
  return { node, label: labelOf(callee), values, mark: { start, kind, moves, guessed } };
}

function doubtOn(statement: Calls, reason: string): Verdict {
  const { node, callee } = statement.calls.at(-1)!;
  const [call] = namesOf(statement, statement.calls[0]);
  return { node, label: labelOf(callee), values: [], doubt: { reason, call } };
}

/** A call that changes an array, a map or a set of the package's. The run time sees whether it is one. */
function judgeMutation(statement: Calls): Verdict | undefined {
  const { start, calls, isForEffect } = statement;
  const { path } = calls[0];
  const name = path.at(-1) ?? '';
  const isOnMember = path.length > 1 || start.isInside;
  const isMutation = ARRAY_MUTATORS.test(name)
    ? isOnMember || !WHOLE_MODULE.test(start.from!.export)
    : COLLECTION_MUTATORS.test(name) && isOnMember && isForEffect;
  const isChain = calls.length > 1 && calls.every((call) => COLLECTION_MUTATORS.test(call.path.at(-1) ?? ''));
  return isMutation ? verdictOn(statement, isChain ? calls : [calls[0]], 'mutation') : undefined;
}

/** What the table and the `packages` option say. It needs no types. */
export function judgeListed(statement: Calls, entry: SetupEntry): Verdict | undefined {
  const { start, calls, isForEffect } = statement;
  const [first] = calls;
  if (start.isInside) return judgeMutation(statement);
  if (isIn(entry.unrepeatable, namesOf(statement, first)) && isForEffect) {
    const { doubt, ...rest } = doubtOn(statement, "it changes the package's state in a way that a worker cannot copy");
    return { ...rest, doubt: { reason: doubt!.reason } };
  }
  const kinds = calls.map((call) => listedKindOf(entry, namesOf(statement, call)));
  const listed = kinds.includes(undefined) ? calls.slice(0, kinds.indexOf(undefined)) : calls;
  // With no arguments, `moment.locale()` only reads.
  const isRead =
    listed.length === 1 &&
    first.node.arguments.length === 0 &&
    kinds[0] === 'setting' &&
    !(calls.length === 1 && isForEffect);
  if (listed.length > 0 && !isRead) {
    return verdictOn(statement, listed, new Set(kinds.slice(0, listed.length)).size === 1 ? kinds[0]! : 'setup');
  }
  return listsCalls(entry) || !mayBeForEffect(statement) ? judgeMutation(statement) : undefined;
}

/** Whether it may be called for what it does, and not for what it gives. Types have the last word on a returned call. */
export function mayBeForEffect({ start, node, isForEffect }: Calls): boolean {
  const { parent } = wrapped(node);
  return !start.isInside && (isForEffect || ts.isArrowFunction(parent) || ts.isReturnStatement(parent));
}

/** The modules of other packages that the call is handed, as a plugin is handed its host. */
export function modulesHandedTo(modules: Modules, { calls }: Calls): string[] {
  const handed: string[] = [];
  const visit = (node: ts.Node): boolean => {
    const module =
      ts.isExpression(node) &&
      (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) &&
      packageOf(modules, node);
    if (module) handed.push(module);
    return (
      !module &&
      !isFunctionLiteral(node) &&
      !ts.isCallExpression(node) &&
      !ts.isNewExpression(node) &&
      !ts.isPropertyAccessExpression(node)
    );
  };
  for (const call of calls) for (const argument of call.values) walk(unwrap(argument), visit);
  return handed;
}

/** The general rule, for a package that no entry describes. */
export function judgeUnlisted(
  modules: Modules,
  types: Types,
  knowledge: Knowledge,
  statement: Calls,
): Verdict | undefined {
  const { start, node, calls } = statement;
  const { module } = start.from!;
  if (isBuiltin(module)) return undefined;
  if (!statement.isForEffect && types.text(types.of(node)) !== 'void') return judgeMutation(statement);
  for (const other of [module, ...modulesHandedTo(modules, statement)]) {
    // A plugin that is handed a host whose set-up we know only extends it.
    const { setup, once, settings } = other === module ? ({} as SetupEntry) : knowledge.entryOf(packageNameOf(other));
    const isHost = [setup, once, settings].some((list) => list?.length);
    const outside = isHost ? undefined : knowledge.reachOf(other, node).outside;
    if (outside) {
      return doubtOn(
        statement,
        `${packageNameOf(other)} can reach outside the process (${outside}), so the call may be an action`,
      );
    }
  }
  return verdictOn(statement, calls, 'setup', true);
}
