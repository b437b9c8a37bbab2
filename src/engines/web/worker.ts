// `enclose-ts/web/worker`: what each Web Worker runs. The script that our bundler plugins emit calls it.
import { describe } from '../../runtime/platform';
import { serve as serveRequests } from '../work/serve';
import { movedIn, type ThreadHooks } from '../work/thread';
import type { FromWorker, Port, Report, ToWorker } from './messages';
import { allocate, isShort, leaveSlab, shortResponse, wholeRequest } from './short-form';
import { prepareToCompile } from './without-eval';

interface Scope extends Port<Partial<ToWorker> | null | undefined, FromWorker | string> {
  close(): void;
}

export function serve(): void {
  const scope = globalThis as unknown as Scope;
  const post = scope.postMessage.bind(scope);
  const report = (enclose: Report, moved?: object[]): void => post({ enclose }, moved);
  const respond = serveRequests({ sharesMemory: true, allocate });
  let slots: (number | undefined)[] = [];
  let [isInterrupted, isTimed] = [false, false];

  function occupy(slot: number, index?: number): void {
    slots[slot] = index;
    if (isTimed) report({ kind: 'slot', slot, index });
  }

  const hooks: ThreadHooks = {
    ended: () => isInterrupted,
    begin: occupy,
    rest: occupy,
    emit: (value) => report({ kind: 'value', value }, movedIn(value)),
  };

  // A page is told of neither a worker's end nor its unhandled rejections. Both would leave a call waiting for ever.
  const die = (reason: string): void => report({ kind: 'died', reason, slots });
  const dieOf = (thrown: unknown): void =>
    die((thrown as Error | undefined)?.message ?? `it threw ${describe(thrown)}`);
  const close = scope.close.bind(scope);
  scope.close = () => (die('it called close()'), close());
  scope.addEventListener('error', (event) => dieOf((event as { error?: unknown }).error ?? event));
  scope.addEventListener('unhandledrejection' as 'error', (event) => dieOf((event as { reason?: unknown }).reason));
  scope.addEventListener('messageerror', () => die('it could not read a message'));

  scope.addEventListener('message', async ({ data }) => {
    const request = isShort(data) ? wholeRequest(data) : data?.enclose;
    if (request === 'interrupt') isInterrupted = true;
    else if (request?.kind === 'forget') void respond(request, hooks);
    else if (request) {
      [slots, isInterrupted, isTimed] = [[], false, !!data?.isTimed];
      const response = await respond(request, hooks);
      const short = shortResponse(response);
      if (short) return post(short);
      leaveSlab(response.outcome);
      report({ kind: 'response', response }, movedIn(response.misfit ?? response.outcome));
    }
  });
  prepareToCompile().then(() => report({ kind: 'ready' }), dieOf);
}
