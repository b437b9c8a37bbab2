// The source back end: the graph as one expression.
import { quote } from '../../format/quote';
import { appendFactory, scopeFactory, type Template } from '../../format/template';
import type { Graph } from '../../graph/walk';
import { ABSENT, INTEGRITY_LEVELS, ORDINARY } from '../../format/node-kinds';
import { Node, type Value } from '../../graph/nodes';
import { schedule, type Builder } from '../schedule';
import { tooLarge } from '../../graph/limits';
import { toBase64 } from '../../platform';
import { folderFromHere } from '../../find/references/installed';
import { INTRINSICS } from '../../find/references/intrinsics';
import { HELPERS, type Helper } from './helpers';
import { bundleFor, placeIn } from './page-packages';
import type { PageBundle } from './page-types';
import { plainCode } from './plain';

export { whyNotInPage } from './page-packages';

/** V8's longest string, less room for the wrapping. */
const MAX_CHARACTERS = 500_000_000;

/** Statements that build node `n` as `v[n]`. `b[n]` binds a function's captures, and `c` holds the factories. */
class SourceBuilder implements Builder {
  readonly statements: string[] = [];
  readonly helpers = new Set<Helper>();
  /** The text of each factory, and its index, by template. */
  readonly factories = new Map<string, [text: string, index: number]>();
  private written?: Node;
  private bundle?: PageBundle;
  private characters = 0;

  constructor(private readonly graph: Graph) {}

  private spend(characters: number): void {
    this.characters += characters;
    if (this.characters > Math.min(this.graph.walk.options.maxBytes, MAX_CHARACTERS)) throw tooLarge(this.graph.walk);
  }

  readonly value = (value: Value): string => {
    if (value instanceof Node) return `v[${value.id}]`;
    if (typeof value === 'string') return (this.spend(value.length), quote(value));
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
    this.spend((value.length * 4) / 3);
    return `"${toBase64(value)}"`;
  };

  private list(values: Value[]): string {
    return `[${values.map(this.value).join(', ')}]`;
  }

  private helper(name: Helper): string {
    this.helpers.add(name);
    return name;
  }

  private factory({ kind, args }: Node): string {
    const json = args[0] as string;
    if (!this.factories.has(json)) {
      const text = kind === 'function' ? appendFactory('', JSON.parse(json)) : scopeFactory(JSON.parse(json));
      this.factories.set(json, [text, this.factories.size]);
    }
    return `c[${this.factories.get(json)?.[1]}]`;
  }

  /** A package's code stands among the factories, outside strict mode. */
  private bundled(location: string[]): string {
    const imports = [...this.graph.walk.nodes.values()].filter(({ kind }) => kind === 'import');
    const bundle = (this.bundle ??= bundleFor(imports.map(({ args }) => args as string[])));
    if (!this.factories.has(bundle.code)) this.factories.set(bundle.code, [bundle.code, this.factories.size]);
    const [index, exported] = placeIn(bundle, location);
    const loader = `c[${this.factories.get(bundle.code)?.[1]}][${index}]`;
    return `${this.helper('load')}(${loader}, ${quote(location[0])}, ${quote(exported)})`;
  }

  private expression(node: Node): string {
    const { kind, args } = node;
    const [first] = args;
    const isCode = kind === 'function' || kind === 'private-scope';
    const texts = args.map((arg, index) => (isCode && index === 0 ? '' : this.value(arg)));
    const [all, rest] = [texts.join(', '), texts.slice(1).join(', ')];
    switch (kind) {
      case 'object':
        return args.length > 0 ? `Object.create(${all})` : '{}';
      case 'array':
        return '[]';
      case 'map':
        return 'new Map()';
      case 'set':
        return 'new Set()';
      case 'weak-map':
        return 'new WeakMap()';
      case 'weak-set':
        return 'new WeakSet()';
      case 'date':
        return `new Date(${all})`;
      case 'regexp':
        return `new RegExp(${all})`;
      case 'boxed':
        return `Object(${all})`;
      case 'error':
        return `${this.helper('bare')}(new Error())`;
      case 'dom-exception':
        return `${this.helper('bare')}(new DOMException(${all}))`;
      case 'url':
        return `new URL(${all})`;
      case 'query':
        return first instanceof Node ? `${all}.searchParams` : `new URLSearchParams(${all})`;
      case 'buffer':
        return `${this.helper('bytes')}(${all})`;
      case 'view':
        return first === 'Buffer' ? `${this.helper('nodeBuffer')}(${rest})` : `new ${String(first)}(${rest})`;
      case 'symbol':
        if (first !== null) return `Symbol.for(${all})`;
        return `${this.helper('perWorker')}(${texts[1]}, () => Symbol(${texts[2]}))()`;
      case 'accessor':
        return `{ get: ${texts[0]}, set: ${texts[1]} }`;
      case 'global':
        return INTRINSICS.get(first as string)?.[1] ?? String(first);
      case 'member':
        if (!args[2]) return `${texts[0]}[${texts[1]}]`;
        return `Object.getOwnPropertyDescriptor(${texts[0]}, ${texts[1]})[${texts[2]}]`;
      case 'import':
        if (this.graph.walk.options.imports === false) return this.bundled(args as string[]);
        // Set-up may ask for a function that loads it, to call in its turn.
        return `${args[4] ? '() => ' : ''}${this.helper('load')}(${this.helper('requireIn')}(${quote(folderFromHere(args[3] as string))}), ${texts[0]}, ${texts[2]})`;
      case 'loader':
        if (first !== 'require') return '(module) => import(module)';
        return `typeof require === "function" ? require : ${this.helper('requireIn')}(${quote(folderFromHere(args[1] as string))})`;
      case 'function':
        return `${this.factory(node)}.call(${rest})`;
      case 'private-scope':
        return `${this.factory(node)}()`;
      case 'scoped-function':
        return `${texts[0]}.factories[${texts[1]}].call(${texts.slice(2).join(', ')})`;
      case 'prototype':
        return `${all}.prototype`;
      case 'bound':
        return `Function.prototype.bind.call(${all})`;
      case 'per-worker':
        return `${this.helper('perWorker')}(${all})`;
      case 'decoded':
        return `(0, ${texts[0]})(${rest})`;
      case 'recipe':
        return `${this.helper('recipe')}(${rest})`;
      case 'known':
        throw new TypeError('Source cannot refer to an earlier payload.');
    }
  }

  private literal({ kind, args, items, keys, values, flags }: Node): string | undefined {
    if (kind === 'array' && keys.length === 0) return this.list(items);
    if (kind !== 'object' || args.length > 0 || flags) return undefined;
    // Only a computed `__proto__` is an ordinary key.
    const names = keys.map((key) =>
      key instanceof Node || key === '__proto__' ? `[${this.value(key)}]` : this.value(key),
    );
    return `{ ${names.map((name, index) => `${name}: ${this.value(values[index])}`).join(', ')} }`;
  }

  create(node: Node, isInCycle: boolean): void {
    const literal = isInCycle ? undefined : this.literal(node);
    if (literal) this.written = node;
    const isFunction = node.kind === 'function' || node.kind === 'scoped-function';
    const target = isFunction ? `[v[${node.id}], b[${node.id}]]` : `v[${node.id}]`;
    this.spend(16 + 4 * (node.items.length + node.values.length));
    this.statements.push(`${target} = ${literal ?? this.expression(node)};`);
  }

  private items({ kind, items, id }: Node): string {
    const list = this.list(items);
    if (kind === 'array') return `${list}.forEach((item) => v[${id}].push(item));`;
    if (kind.endsWith('set')) return `${list}.forEach((item) => v[${id}].add(item));`;
    if (kind.endsWith('map')) return `${list}.forEach((item, at, all) => at % 2 && v[${id}].set(all[at - 1], item));`;
    return kind === 'private-scope' ? `v[${id}].bind(${list});` : `b[${id}](${list});`;
  }

  fill(node: Node): void {
    const { statements, value } = this;
    const { keys, values, flags, parent, brands = [], integrity } = node;
    const target = value(node);
    if (this.written !== node) {
      if (node.items.length > 0) statements.push(this.items(node));
      keys.forEach((key, at) => {
        if (flags?.[at] === ABSENT) return void statements.push(`delete ${target}[${value(key)}];`);
        statements.push(
          `${this.helper('define')}(${target}, ${value(key)}, ${value(values[at])}, ${flags?.[at] ?? ORDINARY});`,
        );
      });
    }
    if (parent !== undefined) statements.push(`Object.setPrototypeOf(${target}, ${value(parent)});`);
    for (const { scope, isStatic, fields } of brands) {
      statements.push(`${value(scope)}.brands[${Number(isStatic)}](${target}, ${this.list(fields)});`);
    }
    if (integrity) statements.push(`Object.${INTEGRITY_LEVELS[integrity]}(${target});`);
  }
}

export function writeSource(graph: Graph): string {
  const { root } = graph;
  const plain =
    root instanceof Node &&
    root.kind === 'function' &&
    plainCode(root, JSON.parse(root.args[0] as string) as Template, graph.walk.options.imports === false);
  if (plain) return plain;
  const builder = new SourceBuilder(graph);
  schedule(root, builder);
  const helpers = Array.from(builder.helpers, (name) => `const ${name} = ${HELPERS[name]};`);
  const factories = Array.from(builder.factories.values(), ([text]) => text);
  // The factories stand outside, so that none of these names can hide a global from the shipped code.
  const body = ['"use strict";', 'const v = [], b = [];', ...helpers, builder.statements.join('\n')];
  return `(function (c) {\n${body.join('\n')}\nreturn ${builder.value(root)};\n})([${factories.join(',\n')}])`;
}
