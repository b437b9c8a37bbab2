import type { Graph } from '../../graph/walk';
import { FIRST_CODE_KIND, NODE_KINDS, ORDINARY, type NodeKind } from '../../format/node-kinds';
import { Node, type Key, type Value } from '../../graph/nodes';
import { schedule, type Builder } from '../schedule';
import { tooLarge } from '../../graph/limits';
import {
  FIRST_VERSION,
  FORMAT_VERSION,
  type PackedSection,
  HAS_CODE,
  Part,
  SETUP_VERSION,
  Step,
  Tag,
} from '../../format/payload';
import { openPayload, sealPayload } from './header';
import type { PlainLists } from './plain-lists';
import type { Allocate, Writer } from './writer';

const KIND_NUMBERS = Object.fromEntries(NODE_KINDS.map((kind, index) => [kind, index])) as Record<NodeKind, number>;

class Encoder implements Builder {
  highestKind = 0;
  private last = -1;
  private shapes?: Map<Key[], number>;
  private shapeCount = 0;
  private codes?: Map<string, number>;

  constructor(readonly out: Writer) {}

  value(value: Value): void {
    const { out } = this;
    if (typeof value !== 'object' || value === null) out.primitive(value);
    else if (value instanceof Node) {
      out.byte(Tag.Node);
      out.count(this.last - value.id);
    } else out.bytes(value);
  }

  openWith({ steps, nodeCount, shapeCount }: PlainLists): void {
    for (const bytes of steps) this.out.raw(bytes);
    this.last = nodeCount - 1;
    this.shapeCount = shapeCount;
  }

  list(values: Value[]): void {
    this.out.count(values.length);
    for (let index = 0; index < values.length; index++) this.value(values[index]);
  }

  create({ kind, args, id }: Node): void {
    const number = KIND_NUMBERS[kind];
    if (number > this.highestKind) this.highestKind = number;
    this.out.byte(number);
    if (kind === 'function' || kind === 'private-scope') this.codeArguments(args);
    else this.list(args);
    this.last = id;
  }

  private codeArguments(args: Value[]): void {
    const code = args[0] as string;
    const known = (this.codes ??= new Map()).get(code);
    this.out.count(args.length);
    this.out.byte(Tag.Code);
    this.out.count(known ?? this.codes.size);
    if (known === undefined) {
      this.codes.set(code, this.codes.size);
      this.out.text(code);
    }
    for (let index = 1; index < args.length; index++) this.value(args[index]);
  }

  fill(node: Node): void {
    const { out } = this;
    const { items, keys, values, parent, brands, integrity } = node;
    const parts =
      (items.length > 0 ? Part.Items : 0) |
      (keys.length > 0 ? Part.Properties : 0) |
      (parent !== undefined ? Part.Parent : 0) |
      (brands ? Part.Brands : 0) |
      (integrity ? Part.Integrity : 0);
    if (parts === 0) return;
    out.byte(Step.Fill | parts);
    out.count(this.last - node.id);
    if (items.length > 0) this.list(items);
    if (keys.length > 0) {
      this.shape(node);
      for (let index = 0; index < values.length; index++) this.value(values[index]);
    }
    if (parent !== undefined) this.value(parent);
    if (brands) {
      out.count(brands.length);
      for (const { scope, isStatic, fields } of brands) {
        this.value(scope);
        this.value(isStatic);
        this.list(fields);
      }
    }
    if (integrity) out.byte(integrity);
  }

  private shape({ keys, flags }: Node): void {
    const known = flags ? undefined : this.shapes?.get(keys);
    this.out.count(known === undefined ? 0 : known + 1);
    if (known !== undefined) return;
    if (!flags) (this.shapes ??= new Map()).set(keys, this.shapeCount);
    this.shapeCount++;
    this.out.count(keys.length);
    for (let index = 0; index < keys.length; index++) {
      this.value(keys[index]);
      this.out.byte(flags ? flags[index] : ORDINARY);
    }
  }
}

/** `listClasses` is called once the nodes that travel have their ids. */
export function encode(
  { root, walk }: Graph,
  listClasses?: () => Node[],
  setup?: PackedSection,
  allocate?: Allocate,
): Uint8Array {
  const out = openPayload(walk.options.maxBytes, () => tooLarge(walk));
  if (setup) {
    out.byte(Step.Setup);
    out.text(setup.fingerprint);
    out.text(setup.stamp);
    out.bytes(setup.bytes);
  }
  const encoder = new Encoder(out);
  const lists = walk.shortcut as PlainLists | undefined;
  if (lists) encoder.openWith(lists);
  schedule(root, encoder, lists?.nodeCount);
  out.byte(Step.End);
  encoder.value(root);
  encoder.list(listClasses?.() ?? []);

  const hasLaterKinds = setup || encoder.highestKind > KIND_NUMBERS.decoded;
  const version = lists?.hasTable ? FORMAT_VERSION : hasLaterKinds ? SETUP_VERSION : FIRST_VERSION;
  return sealPayload(out, version, setup || encoder.highestKind >= FIRST_CODE_KIND ? HAS_CODE : 0, allocate);
}
