export type EncloseErrorCode =
  | 'unserializable-capture'
  | 'not-compiled'
  | 'payload-too-large'
  | 'bad-payload'
  | 'version-mismatch'
  | 'setup-conflict';

/** Why a value could not be packed or a payload opened. */
export class EncloseError extends Error {
  /** One of `EncloseErrorCode`, or `unavailable-import` when a worker lacks a package. */
  code: string;
  /** The way to the offending value, such as `box.inner.link`. */
  declare path?: string;

  constructor(
    code: EncloseErrorCode | 'unavailable-import',
    message: string,
    options: { path?: string; cause?: unknown } = {},
  ) {
    super(message, 'cause' in options ? { cause: options.cause } : undefined);
    this.code = code;
    if (options.path !== undefined) this.path = options.path;
  }
}

Object.defineProperty(EncloseError.prototype, 'name', { value: 'EncloseError', writable: true, configurable: true });
