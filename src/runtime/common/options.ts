export const DEFAULT_MAX_BYTES = 512 * 2 ** 20;

export interface PackOptions {
  /** A larger payload is refused with `payload-too-large`. The default is 512 MiB. */
  maxBytes?: number;
}

export interface UnpackOptions {
  /** The folder that packages resolve from. The default is the current one. */
  root?: string;
}

export interface Inspection {
  /** The size of the payload. */
  bytes: number;
  /** Largest first. A value that two paths reach counts towards the first. */
  captures: { path: string; bytes: number }[];
}
