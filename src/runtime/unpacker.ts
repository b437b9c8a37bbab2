// Bytes as a value.
import type { UnpackOptions } from './common/options';
import { guarded } from './setup/receiving/guard';
import { openWithSetup } from './setup/receiving/open';

export interface Unpacked {
  value: unknown;
  /** For `PackReplyOptions.classes`. */
  classes: readonly (object | undefined)[];
}

export interface UnpackReplyOptions extends UnpackOptions {
  /** The classes of the payload that this one answers. */
  classes?: readonly object[];
  /** The buffers that came beside the payload. */
  memory?: readonly object[];
}

export const unpackTracked = async (bytes: Uint8Array, options: UnpackReplyOptions = {}): Promise<Unpacked> =>
  openWithSetup(bytes, { ...options, canMove: true });

export async function unpack(bytes: Uint8Array, options: UnpackReplyOptions = {}): Promise<unknown> {
  const opened = openWithSetup(bytes, options);
  return guarded('value' in opened ? opened : await opened);
}
