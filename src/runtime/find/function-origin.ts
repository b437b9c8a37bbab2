// Where an unmarked function was written, so that its refusal gives the true reason. Only V8's inspector can tell.
import type { Session } from 'node:inspector';
import { createInspectorSession, mainRealm } from '../platform';
import { attempt } from './references/table';

const PROBE = 'enclose-ts.probe';

interface Answer {
  result: { objectId: string };
  internalProperties: { name: string; value: { value: { scriptId: string } } }[];
}

const urls = new Map<string, string>();

function urlOfScript(session: Session): string | undefined {
  /** Within one thread, the answer comes before `post` returns. */
  function post(method: string, parameters?: object): Answer {
    let answer: unknown;
    session.post(method, parameters, (_, given) => (answer = given));
    return answer as Answer;
  }
  const { objectId } = post('Runtime.evaluate', { expression: `globalThis[Symbol.for("${PROBE}")]` }).result;
  const { internalProperties } = post('Runtime.getProperties', { objectId, ownProperties: true });
  const scriptId = internalProperties.find(({ name }) => name === '[[FunctionLocation]]')?.value.value.scriptId;
  if (scriptId === undefined) return undefined;
  if (!urls.has(scriptId)) {
    session.on('Debugger.scriptParsed', ({ params }) => urls.set(params.scriptId, params.url));
    post('Debugger.enable');
    post('Debugger.disable');
  }
  return urls.get(scriptId);
}

function lookUp(fn: object): string | undefined {
  const session = createInspectorSession();
  if (!session) return undefined;
  session.connect();
  Reflect.set(mainRealm(), Symbol.for(PROBE), fn);
  try {
    return urlOfScript(session);
  } finally {
    Reflect.deleteProperty(mainRealm(), Symbol.for(PROBE));
    session.disconnect();
  }
}

const known = new WeakMap<object, string | undefined>();

/** The package that holds its code, or '' if it was made from text at run time. Nothing, if it may be the project's. */
export function makerOf(fn: object): string | undefined {
  if (!known.has(fn)) {
    const url = attempt(() => lookUp(fn));
    known.set(fn, url && /.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(url)?.[1].replace('\\', '/'));
  }
  return known.get(fn);
}
