import { DEFINITION_VERSION, type Versioned } from '../format/definition';
import { EncloseError } from '../common/error';

/** Far more than a project defines; only code that is itself generated at run time gets there. */
const MAX_PARSED = 20_000;
const parsed = new Map<string, unknown>();

/** A loop asks for one definition many times over. */
let [latestText, latest]: [string | undefined, unknown] = [undefined, undefined];

export function parseDefinition<Definition>(text: string): Definition {
  if (text === latestText) return latest as Definition;
  const known = parsed.get(text);
  if (known) {
    latestText = text;
    return (latest = known) as Definition;
  }
  const definition = JSON.parse(text) as Versioned<Definition>;
  if (definition.v !== DEFINITION_VERSION) {
    throw new EncloseError(
      'version-mismatch',
      `This code was compiled by another release of enclose-ts: its marks have version ${definition.v}, and this ` +
        `runtime reads version ${DEFINITION_VERSION}.\nFix: build and run with the same release of enclose-ts.`,
    );
  }
  if (parsed.size >= MAX_PARSED) parsed.clear();
  parsed.set(text, definition);
  return definition;
}
