// The phases, in order. Each is a folder that imports only earlier ones, and is handed what it reads.
import type ts from 'typescript';
import type { AnalysisInput, Rewrite } from '../plan/types';
import { readCaptures } from './captures';
import { Printer } from './code';
import { describeClosures, type Description } from './describe';
import { planRewrites } from './edits';
import type { CallFinding } from './edits/calls';
import { LazyFiles } from './lazy';
import type { Loaded } from './loader';
import { containFaults } from './locations/contain';
import { Locations } from './locations/locations';
import { Lookups } from './lookups';
import { findOperators, type Operators, type Part } from './operators';
import { readOrigins } from './origins';
import { importGraphOf } from './program/import-graph';
import { Modules } from './program/modules';
import { traceShipment } from './shipment';
import type { Shipment } from './shipment/shipment';
import type { SummariesInput } from './summaries/input';
import { searchArguments } from './tracing/arguments';
import type { Finding } from './tracing/findings';
import { Verdicts } from './types/verdicts';

/** Some files' operator calls, traced. The two phases that follow from there run when called. */
export interface Traced {
  operators: Operators;
  shipment: Shipment;
  describe(): Description;
  rewrite(atCalls: CallFinding[]): Map<ts.SourceFile, Rewrite>;
}

export interface Phases {
  files: SummariesInput;
  /** Of all files, or of a part together with what the others need. */
  trace(part?: Part, kept?: Finding[]): Traced;
}

export function preparePhases(input: AnalysisInput, loaded: Loaded, onFault: () => void): Phases {
  const { program, host, resolver, imports, configurations, types, classifier } = loaded;

  // These phases answer when asked, so that code which no closure reaches costs nothing.
  const lookups = new Lookups();
  const modules = new Modules(loaded.files, resolver, lookups);
  const locations = new Locations(input.root, host.readFile);
  const contain = containFaults(locations, onFault);
  const { properties, originOf } = readOrigins(modules, types, lookups);
  const { capturesOf, parameterUsesOf } = readCaptures({ configurations, modules, types, originOf }, lookups);
  const lazyFiles = new LazyFiles(configurations, modules, types);
  const argumentsFor = searchArguments({ modules, contain, lookups, types, classifier, capturesOf, lazyFiles });
  const common = { modules, locations, contain, lookups, types, capturesOf };

  // These follow the closures, from the operator calls to the edits.
  function trace(part?: Part, kept?: Finding[]): Traced {
    const operators = findOperators(
      { ...common, program, resolver, imports, properties, originOf, argumentsFor },
      input.operators,
      part,
    );
    const verdicts = new Verdicts(types, classifier, operators.codecs);
    const shipment = traceShipment(
      { ...common, program, configurations, classifier, verdicts, originOf, lazyFiles },
      operators,
      input,
      kept,
    );
    const printer = new Printer({ ...common, configurations, classifier, parameterUsesOf }, shipment.findings.returned);
    const forDescribing = { ...common, classifier, verdicts, properties, originOf, parameterUsesOf, printer };
    const forEditing = { ...common, program, host, resolver, configurations, lazyFiles, printer };
    return {
      operators,
      shipment,
      describe: () => describeClosures(forDescribing, operators.calls, shipment, input),
      rewrite: (atCalls) => planRewrites(forEditing, atCalls, shipment),
    };
  }

  return { files: { graph: importGraphOf(loaded), modules, locations, lookups, types, properties }, trace };
}
