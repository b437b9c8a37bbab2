// Turns each operator call into the Plan's closures, with their ids, hashes and diagnostics.
import { createHash } from 'node:crypto';
import ts from 'typescript';
import type { ManifestSetup } from '../../manifest/types';
import type { AnalysisInput, ClosurePlan, ShippedCode } from '../../plan/types';
import type { OperatorCall } from '../operators/calls';
import { type OriginOf, parameterPassedBy } from '../origins/origin';
import type { Shipment } from '../shipment/shipment';
import { ignoredAbove } from '../syntax/ignores';
import { labelOf, qualifiedName } from '../syntax/labels';
import { isFunctionNode, isInvocation, isUnit, unwrap } from '../syntax/nodes';
import { describeClosure } from './closure';
import { describeSent } from './data';
import { diagnose } from './diagnose';
import type { DescribeInput } from './input';
import { type CallImports, PageImports } from './reach/page-imports';
import type { Facts, Reach } from './reach/reach';
import { describeSetup } from './setup';
import { Walker } from './walker';

const HASH_LENGTH = 16;

/** A wrapper's parameter is described where the wrapper is called, and `op(enclose(f))` at the inner call. */
function isDescribedElsewhere(
  originOf: OriginOf,
  argument: ts.Expression,
  site: OperatorCall,
  sites: Map<ts.Node, OperatorCall>,
): boolean {
  const node = unwrap(argument);
  if (parameterPassedBy(originOf, node)) return true;
  return isInvocation(node) && sites.get(node)?.operator.name === 'enclose' && site.operator.imports !== false;
}

export interface Description {
  closures: ClosurePlan[];
  pageImports: CallImports[];
}

export function describeClosures(
  input: DescribeInput,
  calls: OperatorCall[],
  shipment: Pick<Shipment, 'trails' | 'recordings' | 'setup'>,
  { rules, onProgress }: Pick<AnalysisInput, 'rules' | 'onProgress'>,
): Description {
  const { locations, contain, lookups, types, originOf, printer } = input;
  const pageImports = new PageImports(locations);
  const facts: Facts = { ...input, trails: shipment.trails, madeBy: shipment.recordings.madeBy, pageImports };
  const sites = new Map<ts.Node, OperatorCall>(calls.map((site) => [site.call, site]));
  const counts = new Map<string, number>();

  function plan(reach: Reach, node: ts.Node): ClosurePlan {
    const { call, operator } = reach.site;
    const location = locations.locate(node);
    const scope = `${location.file}#${qualifiedName(call)}`;
    const count = counts.get(scope) ?? 0;
    counts.set(scope, count + 1);
    const origin = originOf(node);
    const statement = ts.findAncestor(call, (it) => ts.isStatement(it) || ts.isClassElement(it))!;
    const ignored = ignoredAbove([node, call, statement, ...(isUnit(origin) ? [origin] : [])]);
    const code = [...reach.code].map(([unit, path]): ShippedCode => ({
      ...locations.locate(unit),
      endLine: locations.locate(unit, unit.end).line,
      label: labelOf(unit),
      ...(path !== undefined && { path }),
      code: printer.codeOf(unit).code,
    }));
    const hashes = [...reach.code.keys()].map((unit) => printer.codeOf(unit).hash);
    let setup: ManifestSetup[] = [];
    contain(node, () => (setup = describeSetup(reach, shipment.setup, lookups)));
    return {
      id: `${scope}:${count}`,
      ...location,
      endLine: locations.locate(node, node.end).line,
      operator: operator.name,
      hash: createHash('sha256').update(hashes.sort().join()).digest('hex').slice(0, HASH_LENGTH),
      captures: reach.captures(),
      leftBehind: reach.leftBehind(),
      ...(setup.length > 0 && { setup }),
      diagnostics: diagnose(locations, contain, [...reach.findings.values()], ignored, rules, node),
      code,
    };
  }

  function describeCall(site: OperatorCall): ClosurePlan[] {
    const described = site.closures.filter((it) => !isDescribedElsewhere(originOf, it, site, sites));
    const reaches = (described.length > 0 ? described : [undefined]).map((argument, index) => {
      const reach = new Walker(facts, site);
      contain(argument ?? site.call, () => {
        if (argument) describeClosure(reach, argument);
        if (index === 0) describeSent(reach);
      });
      const isClosure = !!argument && (isFunctionNode(originOf(argument)) || types.mayBeFunction(types.of(argument)));
      return {
        reach,
        node: argument ?? site.call,
        isListed: isClosure || reach.code.size > 0 || reach.findings.size > 0,
      };
    });
    return reaches.filter((it) => it.isListed).map(({ reach, node }) => plan(reach, node));
  }

  const closures = calls.flatMap((site, done) => {
    onProgress?.(done, calls.length);
    return lookups.askFor(site.call, () => describeCall(site));
  });
  closures.sort((a, b) => (a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1));
  return { closures, pageImports: pageImports.list() };
}
