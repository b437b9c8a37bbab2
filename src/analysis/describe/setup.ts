// Says, for one closure, which set-up travels with it and which stays behind.
import ts from 'typescript';
import { sortSetup } from '../../manifest/build';
import type { ManifestSetup } from '../../manifest/types';
import { lookupOfFile, type Lookups } from '../lookups';
import { addInUse, createInUse, type InUse } from '../setup/in-use';
import type { Setup, Site } from '../setup/sites';
import { contains, isAssignment, unwrap } from '../syntax/nodes';
import { SHIP_WHOLE } from '../tracing/demands';
import { valueAt } from './data';
import { DIRECT, type Reach, type Route, weaken } from './reach/reach';
import { describeSecret, describeSecretsWithin } from './secrets';
import { Walker } from './walker';

function isNeededBy({ users, global, decorates, subject }: Site, inUse: InUse, reach: Reach): boolean {
  if (decorates) return reach.code.has(decorates) && users.some((name) => inUse.packages.has(name));
  if (users.some((name) => inUse.packages.has(name))) return true;
  // A page's globals and built-ins are its own.
  if (reach.site.operator.as === 'source') return false;
  if (global === true) return !!inUse.anyGlobal || [...inUse.globals].some((name) => !(name in globalThis));
  return global ? !!inUse.anyGlobal || inUse.globals.has(global) : subject === undefined;
}

/** What a site sends is described apart, since none of it can fail the build. Only its secrets are the closure's. */
function describeSecretsOf(reach: Reach, site: Site, route: Route): void {
  const apart = new Walker(reach, reach.site);
  for (const expression of site.values.filter((it) => !ts.isSpreadElement(it))) {
    const held = valueAt(apart, expression);
    const isNamed = ts.isIdentifier(unwrap(expression)) || ts.isPropertyAccessExpression(unwrap(expression));
    const path = isAssignment(site.node) ? site.label : isNamed ? held.path : `${site.label}(…)`;
    for (const value of [{ ...held, path }, ...(isNamed ? [held] : [])]) describeSecret(apart, value, route);
    describeSecretsWithin(apart, { ...held, path }, route);
    for (const unit of reach.trails.shippedFor(expression, SHIP_WHOLE)) {
      apart.unit(unit, weaken(route, 'possible'));
    }
  }
  for (const [key, located] of apart.findings) {
    if (located.finding.code === 'secret-capture') reach.findings.set(key, located);
  }
}

export function describeSetup(reach: Reach, { sites, finder, askedTypes }: Setup, lookups: Lookups): ManifestSetup[] {
  if (sites.length === 0) return [];
  const { locations } = reach;
  const inUse = createInUse();
  const units = new Set(reach.code.keys());
  const needed = new Set<Site>();
  for (let count = -1; count !== needed.size;) {
    count = needed.size;
    for (const unit of units) addInUse(inUse, finder.bySyntax(unit));
    for (const unit of askedTypes ? units : []) addInUse(inUse, finder.byTypes(unit));
    for (const site of sites.filter((it) => !it.isUnlisted && !needed.has(it) && isNeededBy(it, inUse, reach))) {
      needed.add(site);
      lookups.note(lookupOfFile('file', site.node));
      for (const value of site.values) for (const unit of reach.trails.shippedFor(value, SHIP_WHOLE)) units.add(unit);
    }
  }
  // What the closure's own code does, it does on the worker too.
  const others = [...needed].filter(
    ({ node, decorates }) => decorates || ![...reach.code.keys()].some((unit) => contains(unit, node)),
  );
  return sortSetup(
    others.flatMap((site): ManifestSetup[] => {
      const { node, label, kind, subject, doubt } = site;
      const { file, line } = locations.locate(node);
      const route: Route = { ...DIRECT, chain: [{ step: label, file, line }] };
      if (!doubt) describeSecretsOf(reach, site, route);
      else if (!site.isQuiet) {
        reach.report(
          {
            code: 'sender-only-setup',
            label,
            isDecorator: kind === 'decorator',
            isImport: kind === 'import',
            subject: subject!,
            ...doubt,
          },
          node,
          route,
        );
      }
      return doubt ? [] : [{ file, line, kind, label, subject: subject ?? 'built-ins' }];
    }),
  );
}
