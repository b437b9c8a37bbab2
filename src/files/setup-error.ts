/** The project is set up wrongly. The message says how, so a stack would add nothing. */
export class SetupError extends Error {
  override name = 'SetupError';

  constructor(message: string, options?: ErrorOptions) {
    super(`enclose-ts: ${message}`, options);
  }
}

export function messageOf(error: unknown): string {
  return (error as Error | undefined)?.message ?? String(error);
}
