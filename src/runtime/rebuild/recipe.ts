// The worker's side: runs a recipe, or finds what it built for an earlier payload.

const MAX_KEPT = 500;

/** The one that was used last is last. */
const kept = new Map<string, unknown[]>();

export function buildRecipe([key, build, reset, ...inputs]: unknown[], root = ''): unknown[] {
  const name = typeof key === 'string' ? root + key : undefined;
  let values = name === undefined ? undefined : kept.get(name);
  if (!values) (build as Build)((values = []), inputs);
  if (name !== undefined) {
    kept.delete(name);
    kept.set(name, values);
    if (kept.size > MAX_KEPT) kept.delete(kept.keys().next().value as string);
  }
  (reset as Build | undefined)?.(values, inputs);
  return values;
}

/** Fills `values` with what the steps make. */
export type Build = (values: unknown[], inputs: unknown[]) => void;
