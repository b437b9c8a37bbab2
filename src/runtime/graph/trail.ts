// How the walk got to a value. Paths are only spelt out for an error or for `inspect`.

/** A key, a name that starts a new path, a map's key, or text to append. */
export type Step = PropertyKey | { capture: string } | { entry: unknown } | { text: string };

export interface Trail {
  from: Trail | undefined;
  step: Step | undefined;
}

const SHOWN_AT_EACH_END = 12;

export const extend = (from: Trail | undefined, step: Step | undefined): Trail => ({ from, step });

export const startsPath = (step: Step | undefined): step is { capture: string } =>
  typeof step === 'object' && 'capture' in step;

export const isWord = (key: string): boolean => /^#?[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key);

const shorten = (text: string): string => JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);

function spell(step: Step): string {
  if (typeof step === 'object') {
    if (!('entry' in step)) return startsPath(step) ? step.capture : step.text;
    const { entry } = step;
    return `.get(${typeof entry === 'string' ? shorten(entry) : Object(entry) === entry ? '…' : String(entry)})`;
  }
  if (typeof step !== 'string' || /^\d+$/.test(step)) return `[${String(step)}]`;
  return isWord(step) ? `.${step}` : `[${shorten(step)}]`;
}

function elide(parts: string[]): string[] {
  if (parts.length <= 2 * SHOWN_AT_EACH_END) return parts;
  return [...parts.slice(0, SHOWN_AT_EACH_END), '…', ...parts.slice(-SHOWN_AT_EACH_END)];
}

/** The path since the last capture, and the trail to the function that has that capture. */
function lastPath(trail: Trail, maxSteps: number): [path: string, rest: Trail | undefined] {
  const parts: string[] = [];
  let link: Trail | undefined = trail;
  for (let done = false; link && !done; link = link.from) {
    if (link.step !== undefined) parts.push(parts.length < maxSteps ? spell(link.step) : '…');
    done = startsPath(link.step) || parts.length > maxSteps;
  }
  return [elide(parts.reverse()).join('').replace(/^\./, ''), link];
}

/** `box.inner.link`; empty for the packed value itself. */
export const pathOf = (trail: Trail, maxSteps = Infinity): string => lastPath(trail, maxSteps)[0];

/** The paths of the functions that lead to the value, then its own. */
export function chainOf(trail: Trail): string[] {
  const paths: string[] = [];
  for (let link: Trail | undefined = trail; link;) {
    const [path, rest]: [string, Trail | undefined] = lastPath(link, Infinity);
    if (path) paths.push(path);
    link = rest;
  }
  return elide(paths.reverse());
}
