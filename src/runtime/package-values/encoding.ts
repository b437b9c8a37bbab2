// Turns what a codec of ours returns into nodes. They are those of a user's codec, with code that we wrote.
import { type Form, Made } from '../../packages/values/types';
import { generated } from '../graph/generated-functions';
import { createNode, type Node, type Value } from '../graph/nodes';
import type { Trail } from '../graph/trail';
import type { Walk } from '../graph/walk';
import type { KnownClass } from './known-values';
import { Exported, sender } from './sender';

/** What one payload shares among its values. */
export class Encoding {
  private readonly forms = new Map<object, Form>();
  private readonly nodes = new Map<Made, Node>();

  constructor(private readonly walk: Walk) {}

  formOf({ entry, prototype }: KnownClass): Form {
    let form = this.forms.get(prototype);
    if (!form) this.forms.set(prototype, (form = entry.formOf!(prototype, sender)));
    return form;
  }

  /** The arguments of the `decoded` node that gives the value. */
  call({ code, args }: Made, from: Trail): Value[] {
    return [generated({ form: 'arrow', code: `(args) => (${code})(...args)` }), this.list(args, from)];
  }

  list(values: unknown[], from: Trail): Node {
    const node = createNode('array');
    node.from = from;
    this.walk.reserve(node, values.length);
    node.items = values.map((value) => this.value(value, from));
    return node;
  }

  value(value: unknown, from: Trail): Value {
    if (value instanceof Exported) return this.walk.refer(value.reference, from);
    if (!(value instanceof Made)) return this.walk.whole(value, from, undefined);
    let node = this.nodes.get(value);
    if (!node) {
      this.nodes.set(value, (node = createNode('decoded', ...this.call(value, from))));
      node.from = from;
    }
    return node;
  }
}

const encodings = new WeakMap<Walk, Encoding>();

export function encodingOf(walk: Walk): Encoding {
  let encoding = encodings.get(walk);
  if (!encoding) encodings.set(walk, (encoding = new Encoding(walk)));
  return encoding;
}
