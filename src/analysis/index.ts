// The analysis, phase by phase. Each phase is a folder that imports only earlier ones, and is handed what it reads.
import type { Analyser, AnalysisInput, FilePlan, Plan } from '../plan/types';
import { readCaptures } from './captures';
import { Printer } from './code';
import { describeClosures } from './describe';
import { planRewrites } from './edits';
import { LazyFiles } from './lazy';
import { containFaults } from './locations/contain';
import { Locations } from './locations/locations';
import { findOperators } from './operators';
import { readOrigins } from './origins';
import { areLarge, type LoadedProgram, loadProgram, type ParsedFiles } from './program/load';
import { Modules } from './program/modules';
import { traceShipment } from './shipment';
import { searchArguments } from './tracing/arguments';
import { readTypes } from './types';
import { Verdicts } from './types/verdicts';

export function createAnalyser(): Analyser {
  const parsed: ParsedFiles = new Map();
  let isFirst = true;
  return (input): Plan => {
    const loaded = loadProgram(input, parsed);
    // Most processes analyse once, and would carry the trees through the rest of their build for nothing.
    if (isFirst && input.focus === undefined && areLarge(parsed)) parsed.clear();
    isFirst = false;
    return analyse(input, loaded);
  };
}

function analyse(input: AnalysisInput, loaded: LoadedProgram): Plan {
  const { program, host, resolver, imports, configurations } = loaded;

  // These phases answer when asked, so that code which no closure reaches costs nothing.
  const modules = new Modules(loaded.files, resolver);
  const locations = new Locations(input.root, host.readFile);
  const contain = containFaults(locations);
  const { types, classifier } = readTypes(loaded, input.root);
  const { properties, originOf } = readOrigins(modules, types);
  const { capturesOf, parameterUsesOf } = readCaptures({ configurations, modules, types, originOf });
  const lazyFiles = new LazyFiles(configurations, modules, types);
  const argumentsFor = searchArguments({ modules, contain, types, classifier, capturesOf, lazyFiles });

  // These follow the closures, from the operator calls to the edits.
  const { calls, codecs, neighbourhood, operatorNames } = findOperators(
    { program, resolver, imports, modules, locations, contain, types, properties, originOf, capturesOf, argumentsFor },
    input.operators,
    input.focus?.files,
  );
  const verdicts = new Verdicts(types, classifier, codecs);
  const shipment = traceShipment(
    { program, configurations, modules, contain, types, classifier, verdicts, originOf, capturesOf, lazyFiles },
    { calls, neighbourhood },
    input,
  );
  const printer = new Printer(
    { configurations, modules, locations, types, classifier, capturesOf, parameterUsesOf },
    shipment.returned,
  );
  const { closures, pageImports } = describeClosures(
    {
      modules,
      locations,
      contain,
      types,
      classifier,
      verdicts,
      properties,
      originOf,
      capturesOf,
      parameterUsesOf,
      printer,
    },
    calls,
    shipment,
    input,
  );
  const files: Record<string, FilePlan> = {};
  if (input.focus?.withRewrites ?? true) {
    const rewrites = planRewrites(
      { program, host, resolver, configurations, modules, locations, contain, types, capturesOf, lazyFiles, printer },
      calls,
      shipment,
      pageImports,
    );
    for (const [file, rewrite] of rewrites) files[locations.pathOf(file)] = { rewrite, diagnostics: [] };
  }

  for (const { file, diagnostics } of closures) {
    if (diagnostics.length > 0) (files[file] ??= { diagnostics: [] }).diagnostics.push(...diagnostics);
  }
  return { files, closures, dependencies: [...loaded.dependencies].sort(), ...(operatorNames && { operatorNames }) };
}
