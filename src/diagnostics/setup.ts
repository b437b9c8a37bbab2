import type { Finding } from './types';

export function fixSetup({ subject, call, isDecorator, isImport }: Finding & { code: 'sender-only-setup' }): string {
  const option = (entry: object): string => `"packages": ${JSON.stringify({ [subject]: entry })}`;
  const choice = (yes: object, no: object): string =>
    `if it is safe to repeat, add ${option(yes)} to enclose.config.json. If the worker does not need it, add ${option(no)}.`;
  if (isDecorator) return choice({ decorators: 'repeat' }, { decorators: 'metadata' });
  if (call !== undefined) return `${choice({ setup: [call] }, { setup: [] })} Or make the call inside the closure.`;
  const inside = 'do it inside the closure, or in a perWorker(() => …) that the closure calls first.';
  return isImport
    ? `${inside} If every worker may load it, add ${option({ polyfill: true })} to enclose.config.json.`
    : inside;
}
