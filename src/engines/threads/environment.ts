// A thread has a `process.env` of its own, which is brought up to the sender's for each call.
import { asText, type Environment } from './messages';

/** Code can reach the environment only by one of these words, which a payload holds as plain text. */
const MAY_READ = /process|global|require|import|eval|Function|console|fetch|WebSocket|EventSource/;
/** Searching more would take longer than reading the environment does. */
const SEARCHED_BYTES = 4096;

let latest: Environment = [];

/** Reading every variable is a good part of a small call's cost, so a call that cannot use them is spared it. */
export function mayReadEnvironment(bytes: Uint8Array): boolean {
  if (bytes.length > SEARCHED_BYTES) return true;
  return MAY_READ.test(asText(bytes));
}

/** The very same array as the last time, if nothing has changed. */
export function currentEnvironment(): Environment {
  const { env } = process;
  const current: Environment = [];
  for (const name of Object.getOwnPropertyNames(env)) {
    // A program may have put a plain object in its place, as tests do.
    const value = env[name];
    if (value !== undefined) current.push(name, String(value));
  }
  const isSame = current.length === latest.length && current.every((text, at) => text === latest[at]);
  return isSame ? latest : (latest = current);
}

/** Gives the function that makes this thread's variables the sender's. Those that only a job here has set remain. */
export function environmentKeeper(): (given: Environment | true) => void {
  let wanted = currentEnvironment();
  return (given) => {
    const { env } = process;
    if (given !== true) {
      const names = new Set(given.filter((_, at) => at % 2 === 0));
      for (let at = 0; at < wanted.length; at += 2) if (!names.has(wanted[at])) delete env[wanted[at]];
      wanted = given;
    }
    for (let at = 0; at < wanted.length; at += 2) {
      if (env[wanted[at]] !== wanted[at + 1]) env[wanted[at]] = wanted[at + 1];
    }
  };
}
