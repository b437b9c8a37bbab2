// How a generator's values pass through Redis. A job that is run again is another run, which starts from value 0.

export interface Chunk {
  run: string;
  /** The index of its first value. */
  start: number;
  values: Uint8Array[];
}

/** What the sender tells the worker. */
export interface Receipt {
  run: string;
  /** How many values have arrived. */
  received: number;
  /** How many had arrived when the reader last had room for more. */
  granted: number;
}

export function encodeChunk({ run, start, values }: Chunk): Uint8Array {
  const header = JSON.stringify([run, start, values.map(({ length }) => length)]);
  return Buffer.concat([Buffer.from(`${header}\n`), ...values]);
}

export function decodeChunk(bytes: Uint8Array): Chunk {
  let at = bytes.indexOf(0x0a) + 1;
  const [run, start, lengths] = JSON.parse(Buffer.from(bytes.subarray(0, at)).toString()) as [string, number, number[]];
  return { run, start, values: lengths.map((length) => bytes.subarray(at, (at += length))) };
}

export const encodeReceipt = ({ run, received, granted }: Receipt): string => `${run} ${received} ${granted}`;

export function decodeReceipt(text: string | null): Receipt | undefined {
  const [run, received, granted] = text?.split(' ') ?? [];
  return run ? { run, received: Number(received) || 0, granted: Number(granted) || 0 } : undefined;
}
