// Decides, for what is in use so far, whether a statement or a load is a site.
import { isBuiltin } from 'node:module';
import type { Modules } from '../program/modules';
import { packageNameOf } from '../program/resolver';
import { indexOf } from '../syntax/file-index';
import { isAssignment } from '../syntax/nodes';
import type { Types } from '../types/checker';
import type { InUse } from './in-use';
import { judgeListed, judgeUnlisted, mayBeForEffect, modulesHandedTo } from './judge-calls';
import { type Knowledge, listsCalls } from './knowledge';
import type { Load } from './loads';
import { labelOf, type Site } from './sites';
import type { Start } from './start';
import type { Statement } from './statements';
import { wrappingOf } from './wrapping';

export interface Judge {
  modules: Modules;
  types: Types;
  knowledge: Knowledge;
  inUse: InUse;
}

const POLYFILL = /polyfill|\bshim\b|\/(?:auto|global)$/;

/** The package that another's set-up changes, and the packages in use that feel it. */
function subjectOf({ knowledge, inUse }: Judge, name: string, hosts: string[] = []): Pick<Site, 'subject' | 'users'> {
  const changed = [...(knowledge.entryOf(name).extends ?? []), ...hosts.filter((it) => inUse.packages.has(it)), name];
  const users = changed.flatMap((it) => knowledge.usersOf(it, inUse));
  return { subject: changed[0], users: [...new Set(users)].sort() };
}

/** Whether the statement could be a site, if its package or global were in use. It asks nothing of types. */
export function isCandidate(knowledge: Knowledge, statement: Statement): boolean {
  const { from, keys } = statement.start;
  if (statement.kind === 'decorator') return false;
  if (statement.kind !== 'calls') {
    return (
      !!from ||
      !/^(?:console|process|module|exports)$/.test((statement.kind === 'write' ? statement.path[0] : keys[0]) ?? '')
    );
  }
  if (!from || isBuiltin(from.module)) return false;
  const entry = knowledge.entryOf(packageNameOf(from.module));
  return !!judgeListed(statement, entry) || (!listsCalls(entry) && mayBeForEffect(statement));
}

function judgeWrite(judge: Judge, statement: Statement & { kind: 'write' | 'assignment' }): Site | undefined {
  const { knowledge, inUse } = judge;
  const { start, node, values } = statement;
  const mark: Site['mark'] =
    statement.kind === 'write'
      ? { start, kind: 'write', moves: statement.moves, givesTarget: statement.givesTarget }
      : { start, kind: 'write', moves: '', isBare: true };
  const path = statement.kind === 'write' ? statement.path : start.keys;
  const label = isAssignment(node)
    ? labelOf(node.left)
    : [start.from ? packageNameOf(start.from.module) : 'globalThis', ...path.map((key) => key ?? '…')]
        .join('.')
        .replace(/^globalThis\.(?=[A-Z])/, '');
  const site = { node, label, kind: 'assignment', values, mark } as const;
  if (start.from) {
    const subject = subjectOf(judge, packageNameOf(start.from.module));
    if (statement.kind === 'write' && statement.isUnseen) {
      const doubt = { reason: 'a function of another package makes the changes, and we cannot see which' };
      return subject.users.length > 0 ? { ...site, ...subject, values: [], mark: undefined, doubt } : undefined;
    }
    return subject.users.length > 0
      ? { ...site, ...subject }
      : inUse.anyPackage
        ? { ...site, ...subject, isUnlisted: true }
        : undefined;
  }
  const [name] = path;
  if (name === undefined) {
    const usesOthers = inUse.anyGlobal || [...inUse.globals].some((it) => !(it in globalThis));
    return usesOthers ? { ...site, subject: 'globalThis', global: true, users: [] } : undefined;
  }
  // The language's own globals are the ones that are not enumerable.
  if (Object.getOwnPropertyDescriptor(globalThis, name)?.enumerable === false) return { ...site, users: [] };
  const users = knowledge.readersOf([name], inUse);
  const isNeeded = inUse.anyGlobal || inUse.globals.has(name) || users.length > 0;
  return isNeeded ? { ...site, subject: name, global: name, users } : undefined;
}

function judgeByKind(judge: Judge, statement: Statement): Site | undefined {
  if (statement.kind === 'decorator') return undefined;
  if (statement.kind !== 'calls') return judgeWrite(judge, statement);
  const { modules, types, knowledge, inUse } = judge;
  const name = packageNameOf(statement.start.from!.module);
  const entry = knowledge.entryOf(name);
  const listed = judgeListed(statement, entry);
  const subject = subjectOf(judge, name, listed ? [] : modulesHandedTo(modules, statement).map(packageNameOf));
  if (subject.users.length === 0) {
    return inUse.anyPackage && listed?.mark ? { kind: 'call', ...listed, ...subject, isUnlisted: true } : undefined;
  }
  const verdict = listed ?? judgeUnlisted(modules, types, knowledge, statement);
  return verdict && { kind: 'call', ...verdict, ...subject, ...(verdict.doubt && { subject: name }) };
}

/** Whether types rule out that a member of the same name holds the package. They may lie, so it is still recorded. */
function isOtherMember(types: Types, { node, namesakeOf }: Start): boolean {
  if (!namesakeOf || types.isUntyped(types.of(node))) return false;
  const held = types.objects(types.of(namesakeOf));
  return !types.objects(types.of(node)).some((type) => held.includes(type));
}

function unlessUnmarkable(site: Site | undefined, start: Start): Site | undefined {
  if (!site?.mark || wrappingOf(start)) return site;
  const doubt = {
    reason: 'it is reached through `super` or in the middle of an optional chain, where we cannot record it',
  };
  return site.isUnlisted || !site.subject ? undefined : { ...site, values: [], mark: undefined, doubt };
}

export function judgeStatement(judge: Judge, statement: Statement): Site | undefined {
  const site = unlessUnmarkable(judgeByKind(judge, statement), statement.start);
  if (!site || site.isUnlisted || !isOtherMember(judge.types, statement.start)) return site;
  return site.mark && { ...site, isUnlisted: true };
}

export function isCandidateLoad(knowledge: Knowledge, { module, isForEffect }: Load): boolean {
  const { effects = [] } = knowledge.entryOf(packageNameOf(module));
  return !isBuiltin(module) && (isForEffect || effects.some((start) => module.startsWith(start)));
}

/** Prism's languages, for one, find their host as a global, and fail unless it is loaded. */
function hostOf({ node, module }: Load, subject: string, inUse: InUse): string | undefined {
  const imported = indexOf(node.getSourceFile()).specifiers.find(({ text }) => text === subject);
  const isLoadedFirst = imported ? imported.pos < node.pos : inUse.packages.get(subject)?.module === subject;
  return isLoadedFirst && module !== subject ? subject : undefined;
}

export function judgeLoad(judge: Judge, load: Load): Site | undefined {
  const { knowledge, inUse } = judge;
  const { node, module, computed } = load;
  const name = packageNameOf(module);
  const entry = knowledge.entryOf(name);
  const site = { node, label: `import '${module}${computed ? '…' : ''}'`, kind: 'import', values: [] } as const;
  const mark = { load, kind: 'import', moves: '' } as const;
  const isKnown = listsCalls(entry) || entry.polyfill !== undefined;
  const reach = (): ReturnType<Knowledge['reachOf']> => knowledge.reachOf(module, node);
  const hosts = isKnown ? [] : [...inUse.packages.keys()].filter((it) => knowledge.buildsOn(name, it, node));
  const subject = subjectOf(judge, name, hosts);
  // `plugin/auto` may as well register itself with a package. Then it is that package's set-up, which source takes too.
  const isPlugin = (): boolean => module.endsWith('/auto') && hosts.length > 0 && !reach().patches && !reach().outside;
  const isNamedPolyfill = (): boolean => POLYFILL.test(module) && !isPlugin();
  const isPolyfill =
    entry.polyfill ?? (!isKnown && !computed && (isNamedPolyfill() || (!!reach().patches && !reach().outside)));
  if (isPolyfill) return { ...site, users: [], mark };
  if (subject.users.length === 0) {
    return inUse.anyPackage && isKnown && !computed ? { ...site, ...subject, mark, isUnlisted: true } : undefined;
  }
  if (computed && !computed.isStable) {
    return { ...site, ...subject, doubt: { reason: 'its module is computed, and not from constants' } };
  }
  const outside = isKnown || inUse.packages.has(name) ? undefined : reach().outside;
  if (!outside) return { ...site, ...subject, mark: { ...mark, host: hostOf(load, subject.subject!, inUse) } };
  return {
    ...site,
    ...subject,
    subject: name,
    doubt: { reason: `${name} can reach outside the process (${outside}), so loading it may be an action` },
  };
}
