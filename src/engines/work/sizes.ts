import type { Parcel } from './engine';
import { movedIn } from './thread';

/** The memory that a parcel holds for itself. */
export const sizeOf = (parcel: Parcel): number =>
  movedIn(parcel).reduce((sum, buffer) => sum + buffer.byteLength, parcel.bytes.length);
