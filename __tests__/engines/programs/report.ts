/** Runs each case in turn, and prints its result or its error by name. */
export async function report(cases: Record<string, () => unknown>): Promise<void> {
  const results: Record<string, unknown> = {};
  for (const [name, run] of Object.entries(cases)) {
    try {
      results[name] = await run();
    } catch (error) {
      results[name] = { error: (error as Error).message, code: (error as { code?: string }).code };
    }
  }
  console.log(JSON.stringify(results));
}
