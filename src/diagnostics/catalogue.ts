// Every diagnostic, defined once. docs/diagnostics.md is generated from this file.
import { wordObstacle } from '../runtime/write/source/page-obstacle';
import { describeObstacle, fixCapture, fixData } from './obstacles';
import { fixSetup } from './setup';
import { UNSHIPPABLE_SYNTAX } from './syntax';
import type { DiagnosticCode, Finding, Severity } from './types';

export interface Wording {
  message: string;
  fix: string;
}

export interface CatalogueEntry<F extends Finding = Finding> {
  severity: Severity;
  /** One sentence, for tables and for the rules of a SARIF log. */
  summary: string;
  /** What would go wrong at run time, in Markdown. */
  explanation: string;
  /** The folder of `__fixtures__/diagnostics/<code>` whose code, before and after the fix, stands on the docs page. */
  example: string;
  /** `own` is the fix in terms of the user's own code, where the analysis could write it. */
  word(finding: F, own?: string): Wording;
}

const SENT = {
  argument: 'an argument',
  result: "the closure's result",
  elements: 'its elements',
};

const describeWrite = ({ path, mutator }: { path: string; mutator?: string }): string =>
  mutator ? `changes ${path} with ${mutator}()` : `assigns to ${path}`;

export const CATALOGUE: { [Code in DiagnosticCode]: CatalogueEntry<Extract<Finding, { code: Code }>> } = {
  'unserializable-capture': {
    severity: 'error',
    summary: "A captured value's type cannot travel.",
    explanation:
      'The closure, or code that it calls, uses a value that means nothing outside its own thread. ' +
      'A type is judged by its declaration, so a class of your own that is named `Server` travels.',
    example: 'connection',
    word: ({ path, obstacle }, own) => ({
      message: `This closure needs ${describeObstacle(obstacle)}, which cannot be sent to a worker.`,
      fix: fixCapture(path, obstacle, own),
    }),
  },
  'unserializable-data': {
    severity: 'error',
    summary: 'An argument, a result or the elements that an operator sends cannot travel.',
    explanation:
      "It is raised only where the operator's description says that the data is sent (`sends`). " +
      'Elements that pass through `map` and `count` without being sent may be of any type.',
    example: 'argument',
    word: ({ operator, sent, obstacle }) => ({
      message: `${operator} sends ${SENT[sent]}, and with it ${describeObstacle(obstacle)}, which cannot travel.`,
      fix: fixData(sent, obstacle),
    }),
  },
  'lost-write': {
    severity: 'error',
    summary: 'The closure assigns to something captured, or calls a mutator on it.',
    explanation:
      'A worker has its own copy of each capture, so a counter stays at zero and a list stays empty on the sender. ' +
      'Writing to the value of a `perWorker` is no error.',
    example: 'assignment',
    word: (finding, own) => ({
      message: `This closure ${describeWrite(finding)}. That changes the worker's copy, and the sender never sees it.`,
      fix:
        `return the value from the closure, and update ${finding.path} from the results on the sender` +
        `${own ? `: ${own}` : ''}. State that only the worker needs belongs in a perWorker.`,
    }),
  },
  'unbound-method': {
    severity: 'error',
    summary: 'A method that uses `this` is passed without its object.',
    explanation: 'The operator would call the method with no receiver. That fails in a local call too.',
    example: 'method',
    word: ({ path, receiver }) => ({
      message: `${path} uses this, but is passed without its object, so this would be undefined.`,
      fix: `pass ${path}.bind(${receiver}), or call it from a closure, (...args) => ${path}(...args).`,
    }),
  },
  'unshippable-function': {
    severity: 'error',
    summary: 'A function uses syntax that ties it to the place where it is written.',
    explanation: 'The function is the closure itself, or one that the closure reaches.',
    example: 'import-meta',
    word: ({ label, syntax }) => ({
      message: `${label} cannot be shipped: ${UNSHIPPABLE_SYNTAX[syntax].reason}.`,
      fix: UNSHIPPABLE_SYNTAX[syntax].fix,
    }),
  },
  'unavailable-import': {
    severity: 'error',
    summary: 'The closure uses a module that the other side can neither load nor be sent.',
    explanation:
      'A browser page has no module loader, nor has an operator that is described with `"imports": false`. ' +
      "A package is bundled into the function's source there, which takes esbuild. A Node built-in cannot be, " +
      'nor can a package that needs one.',
    example: 'built-in',
    word: ({ path, module, operator, obstacle }, own) => {
      const { reason, fix } = obstacle ? wordObstacle(module, obstacle) : { reason: undefined, fix: undefined };
      return {
        message:
          `This closure needs ${path} from ${module}, but ${operator} runs it where nothing can be imported` +
          `${reason ? `, and ${reason}` : ''}.`,
        fix:
          `${fix ?? `use ${path} on the sender: compute what the closure needs into a constant first, or apply it to the result`}.` +
          (own ? ` To make the call on the sender, ${own}.` : ''),
      };
    },
  },
  'worker-local-write': {
    severity: 'warn',
    summary: 'A function that the closure reaches writes to captured state.',
    explanation:
      "The write changes the worker's copy. That is harmless for a cache and wrong for a counter that the sender " +
      'reads. Functions that shared a variable on the sender still share it on the worker.',
    example: 'cache',
    word: (finding, own) => ({
      message: `${finding.writer} ${describeWrite(finding)}. That changes the worker's copy, and the sender never sees it.`,
      fix:
        `if it is a cache, keep ${finding.path} in a perWorker${own ? `: ${own}` : ' and reach it through get()'}. ` +
        'If the sender needs the change, return it from the closure.',
    }),
  },
  'whole-object-capture': {
    severity: 'warn',
    summary: '`this` escapes, so every field travels.',
    explanation:
      'When `this` is handed to other code, any field may be read. A large or unserializable field that someone ' +
      'adds to the class later then travels with this closure too.',
    example: 'argument',
    word: ({ path, type }, own) => ({
      message: `This closure uses ${path} whole, so every field of ${type} travels.`,
      fix: `pass ${own ?? 'an object with only the fields that are needed'} in place of ${path}.`,
    }),
  },
  'secret-capture': {
    severity: 'warn',
    summary: 'A capture looks like a credential, by its name or its origin in `process.env`.',
    explanation: 'Payloads are not encrypted, and engines keep them in queues, logs and traces.',
    example: 'environment',
    word: ({ path, because }, own) => ({
      message:
        `${path} ${because === 'name' ? 'is named like a credential' : 'comes from process.env and may be a credential'}` +
        ', and its value travels with this closure.',
      fix:
        `read it inside the closure from the worker's own process.env${own ? `: write ${own}` : ''}. ` +
        'If it is meant to travel, write // enclose-ignore secret-capture on the line above the closure.',
    }),
  },
  'sender-only-setup': {
    severity: 'warn',
    summary: 'The project may set up a package that the closure uses, and a worker cannot safely do the same.',
    explanation:
      'An action, such as writing a file, must never happen twice. So a call is made again on the worker only if ' +
      'the package is known, or cannot reach outside its process. `pack` gives the same warning for set-up that ' +
      'turns out not to travel. See [set-up](setup.md).',
    example: 'unknown-package',
    word: (finding) => ({
      message: `${finding.label} may set up ${finding.subject}, and is not repeated on the worker: ${finding.reason}.`,
      fix: fixSetup(finding),
    }),
  },
  'unchecked-capture': {
    severity: 'off',
    summary: 'Types or tracing cannot settle whether a capture can travel.',
    explanation:
      'The type is `any`, `unknown`, a type parameter, or a union of which only some members can travel; or the ' +
      'value is a function that tracing lost. `pack` checks the real value on the sender. Turn this on to list ' +
      'every place where a refusal could come at run time.',
    example: 'any',
    word: ({ path, type }) => ({
      message: `The build cannot tell whether ${path}, of type ${type}, can travel. pack will check its value.`,
      fix: `give ${path} a type that holds only data. If it is a function, type it as Shippable or define it in enclose().`,
    }),
  },
};

export const DIAGNOSTIC_CODES = Object.keys(CATALOGUE) as DiagnosticCode[];

export function wordFinding(finding: Finding, own?: string): Wording {
  const entry: CatalogueEntry = CATALOGUE[finding.code];
  return entry.word(finding, own);
}
