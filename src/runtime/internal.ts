// What the pools and the engines' adapters need beyond the public runtime.
import { store } from './marking/store';
import type { Inspection, PackOptions, UnpackOptions } from './options';

export interface Packed {
  bytes: Uint8Array;
  /** Whether the payload holds a function or a class, and so whether it holds an instance of a project class. */
  holdsCode: boolean;
  /** Whether some object, function or class is in both payloads. Unpacked apart, they would each have their own. */
  overlaps(other: Packed): boolean;
  /** For `UnpackReplyOptions.classes`. */
  classes: readonly object[];
}

export interface Unpacked {
  value: unknown;
  /** For `PackReplyOptions.classes`. */
  classes: readonly (object | undefined)[];
}

export interface PackReplyOptions extends PackOptions {
  /** Classes that came from the other side. They are referred to, not sent back. */
  classes?: Unpacked['classes'];
}

export interface UnpackReplyOptions extends UnpackOptions {
  /** The classes of the payload that this one answers. */
  classes?: Packed['classes'];
}

export const isMarked = (value: unknown): boolean => typeof value === 'function' && store.markOf(value) !== undefined;

export declare function pack(value: unknown, options?: PackReplyOptions): Uint8Array;
export declare function unpack(bytes: Uint8Array, options?: UnpackReplyOptions): Promise<unknown>;
export declare function packTracked(value: unknown, options?: PackReplyOptions): Packed;
export declare function unpackTracked(bytes: Uint8Array, options?: UnpackReplyOptions): Promise<Unpacked>;
export declare function toSource(value: unknown, options?: { imports?: false; methods?: string[] }): string;
export declare function inspect(value: unknown): Inspection;
