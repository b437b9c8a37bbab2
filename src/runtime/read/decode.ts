import { EncloseError } from '../common/error';
import { FIRST_CODE_KIND, INTEGRITY_LEVELS, NODE_KINDS, NONE, ORDINARY, type NodeKind } from '../format/node-kinds';
import { brand, bindFunction, bindScope, createCode, type Received } from '../rebuild/code';
import { COLLECTION_KINDS, createData, defineProperty, fillCollection } from '../rebuild/data';
import { importExport } from '../rebuild/imports';
import { createResult } from '../rebuild/private-scope';
import { buildRecipe } from '../rebuild/recipe';
import { HAS_CODE, Part, Step, type PackedSection } from '../format/payload';
import { badPayload, Reader } from './reader';
import { readTable } from './table';

export interface DecodeOptions {
  root?: string;
  classes?: readonly object[];
  memory?: readonly object[];
  /** It answers a payload that was packed here, and `classes` are this side's own. */
  isReply?: boolean;
}

export interface Decoded {
  value: unknown;
  classes: object[];
  /** The modules that it imported, the text of its functions, and whether those can import more. */
  uses(): { modules: string[]; codes: string[]; hasLoader: boolean };
}

/** Applies a payload's set-up, and gives the values that came with it for the payload to refer to. */
export type OpenSetup = (section: PackedSection) => object[] | Promise<object[]>;

interface Shape {
  keys: (string | symbol)[];
  flags: number[];
  /** All can be assigned to a plain object: none is special, and none would meet a setter such as `__proto__`. */
  isPlain: boolean;
}

/** These were not made by the payload, or are not its values, so it may not write to them. */
const FOUND_KINDS = new Set<NodeKind>([
  'global',
  'member',
  'known',
  'import',
  'loader',
  'decoded',
  'recipe',
  'symbol',
  'accessor',
]);

class Decoder {
  private readonly kinds: NodeKind[] = [];
  private readonly shapes: Shape[] = [];
  private readonly received: Received = new Map();
  private readonly modules: string[] = [];
  readonly hasCode: boolean;
  /** While this is set, an error is the user's own. */
  private isInCodec = false;

  constructor(
    private readonly input: Reader,
    public options: DecodeOptions,
  ) {
    this.hasCode = input.byte() === HAS_CODE;
  }

  resume(): Decoded | Promise<Decoded> {
    const { input } = this;
    try {
      const waiting = this.run();
      if (waiting) {
        return waiting.then(
          () => this.resume(),
          (error: unknown) => Promise.reject(this.blame(error)),
        );
      }
      const decoded = { value: input.value(), classes: input.list() as object[], uses: this.uses };
      if (input.remaining !== 0) throw badPayload('they go on after their end');
      return decoded;
    } catch (error) {
      throw this.blame(error);
    }
  }

  private blame(error: unknown): unknown {
    return error instanceof EncloseError || this.isInCodec ? error : badPayload((error as Error).message, error);
  }

  /** Runs to the end, or up to an import that has to be waited for. */
  private run(): Promise<unknown> | undefined {
    const { input } = this;
    for (let step = input.byte(); step !== Step.End; step = input.byte()) {
      if (step & Step.Fill) {
        this.fill(step);
        continue;
      }
      if (step === Step.Table) {
        readTable(input);
        this.kinds.length = input.nodes.length;
        continue;
      }
      const kind = NODE_KINDS[step];
      if (!kind || (step >= FIRST_CODE_KIND && !this.hasCode)) throw badPayload(`they hold the unknown step ${step}`);
      this.kinds.push(kind);
      if (kind !== 'import') input.nodes.push(this.create(kind, step >= FIRST_CODE_KIND));
      else {
        const location = input.list() as string[];
        this.modules.push(location[0]);
        const found = importExport(location, this.options.root);
        if (!Array.isArray(found)) return found.then(([value]) => input.nodes.push(value));
        input.nodes.push(found[0]);
      }
    }
    return undefined;
  }

  private readonly uses: Decoded['uses'] = () => ({
    modules: this.modules,
    codes: Array.from(this.received.values(), ([, { template }]) => template.code),
    hasLoader: this.kinds.includes('loader'),
  });

  private create(kind: NodeKind, isCode: boolean): unknown {
    const { input } = this;
    const count = input.count();
    if (count === 0 && kind === 'object') return {};
    if (count === 0 && kind === 'array') return input.emptyArray();
    const args = kind === 'buffer' ? input.list([input.blob()], count, 1) : count ? input.list([], count) : NONE;
    if (kind === 'known' && args[1] === 'memory') return createData(kind, args, this.options.memory);
    if (kind === 'object' && this.options.isReply) return createResult(args[0] as object | null);
    if (!isCode || COLLECTION_KINDS.has(kind)) return createData(kind, args, this.options.classes);
    if (kind !== 'decoded' && kind !== 'recipe') return createCode(kind, args, this.received, this.options.root);
    this.isInCodec = true;
    const value =
      kind === 'recipe'
        ? buildRecipe(args, this.options.root)
        : (args[0] as (wire: unknown) => unknown).call(undefined, args[1]);
    this.isInCodec = false;
    return value;
  }

  private fill(parts: number): void {
    const { input } = this;
    const index = input.node();
    const kind = this.kinds[index];
    const target = input.nodes[index] as Record<PropertyKey, unknown>;
    if (kind !== 'object' && FOUND_KINDS.has(kind)) throw badPayload('they write to a value that is not theirs');
    if (parts & Part.Items) {
      if (kind === 'array') input.list(target as unknown as unknown[]);
      else if (COLLECTION_KINDS.has(kind)) fillCollection(kind, target, input.list());
      else (kind === 'private-scope' ? bindScope : bindFunction)(target, input.list(), this.received);
    }
    if (parts & Part.Properties) {
      const { keys, flags, isPlain } = this.shape();
      if (isPlain && kind === 'object' && Object.getPrototypeOf(target) === Object.prototype) {
        for (let at = 0; at < keys.length; at++) target[keys[at]] = input.value();
      } else for (let at = 0; at < keys.length; at++) defineProperty(target, keys[at], input.value(), flags[at]);
    }
    if (parts & Part.Parent) Object.setPrototypeOf(target, input.value() as object | null);
    if (parts & Part.Brands) {
      for (let count = input.count(); count > 0; count--) {
        brand(target, input.value(), !!input.value(), input.list(), !!this.options.isReply);
      }
    }
    if (parts & Part.Integrity) (Object[INTEGRITY_LEVELS[input.byte()] as 'seal'] as typeof Object.seal)(target);
  }

  private shape(): Shape {
    const { input, shapes } = this;
    const number = input.integer();
    if (number > 0) return shapes[number - 1];
    const shape: Shape = { keys: [], flags: [], isPlain: true };
    for (let count = input.count(); count > 0; count--) {
      const [key, flags] = [input.value(), input.byte()];
      if (typeof key !== 'string' && typeof key !== 'symbol') throw badPayload('a key is neither text nor a symbol');
      shape.keys.push(key);
      shape.flags.push(flags);
      shape.isPlain &&= flags === ORDINARY && !(key in Object.prototype);
    }
    shapes.push(shape);
    return shape;
  }
}

/**
 * It gives a promise only if it has to wait, for set-up or for an import. The value is wrapped, so that one with a `then`
 * method is not taken for a promise.
 */
export function decode(bytes: Uint8Array, options: DecodeOptions, openSetup?: OpenSetup): Decoded | Promise<Decoded> {
  const input = new Reader(bytes);
  const decoder = new Decoder(input, options);
  if (!openSetup || !decoder.hasCode || !input.takes(Step.Setup)) return decoder.resume();
  const shared = openSetup({ fingerprint: String(input.value()), stamp: String(input.value()), bytes: input.blob() });
  const resume = (classes: object[]): Decoded | Promise<Decoded> => {
    decoder.options = { ...options, classes };
    return decoder.resume();
  };
  return Array.isArray(shared) ? resume(shared) : shared.then(resume);
}
