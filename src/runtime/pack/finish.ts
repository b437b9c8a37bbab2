// Settles what depends on the whole graph.
import type { ScopeTemplate, Template } from '../format/template';
import { constructorOf } from '../find/references/table';
import { builtinName } from '../find/references/globals';
import { settlePooledBuffers } from '../describe/buffers';
import { signatureOf } from '../find/function-keys';
import { linkCells } from '../narrow/shared-variables';
import { shipDeletedKeys } from '../describe/functions';
import { prototypeOf } from '../find/function-keys';
import { throwing } from '../graph/generated-functions';
import { isFunctionPrototype, isNeutral, parentOf } from '../find/class-chain';
import { ACCESSOR, WRITABLE } from '../format/node-kinds';
import { addProperty, createNode, flagsOf, type Node } from '../graph/nodes';
import { checkArguments } from '../describe/arguments-object';
import { checkTemplateStrings } from '../describe/template-strings';
import { hasPerWorker, shipTwinTest, twinIdOf } from '../describe/class-copies';
import type { Parts } from '../graph/parts';
import type { Walk } from '../graph/walk';

const templateTexts = new WeakMap<Template, string>();

function textOf(template: Template): string {
  const text = templateTexts.get(template) ?? JSON.stringify(template);
  templateTexts.set(template, text);
  return text;
}

function shell(fn: object, { skipped }: Parts): Template {
  const signature = signatureOf(fn);
  const body = throwing(skipped ?? `${signature.name || 'This function'} was shipped without its code.`);
  return prototypeOf(fn)
    ? { form: 'function', code: `function () ${body}`, ...signature }
    : { form: 'arrow', code: `() => ${body}`, ...signature };
}

/** A class's `prototype` cannot be replaced, so the node is the one that the new class comes with. */
function linkPrototype(walk: Walk, node: Node, parts: Parts, hasTwins: boolean): void {
  const fn = node.source as object;
  const prototype = prototypeOf(fn);
  const prototypeNode = prototype && walk.nodes.get(prototype);
  if (!prototype || !prototypeNode) return;
  const isClass = parts.code?.definition.form === 'class';
  const isOwn = (isClass || constructorOf(prototype) === fn) && prototypeNode.kind === 'object';
  if (isOwn) [prototypeNode.kind, prototypeNode.args] = ['prototype', [node]];
  const flags = isClass ? 0 : flagsOf(Object.getOwnPropertyDescriptor(fn, 'prototype') ?? {});
  addProperty(node, 'prototype', prototypeNode, flags);
  if (isOwn && hasTwins) shipTwinTest(walk, node, prototype);
}

const lineOf = ({ at }: Template): number => Number(/:(\d+):\d+$/.exec(at ?? '')?.[1] ?? 0);

function placeInScopes(walk: Walk, hasTwins: boolean): void {
  for (const [scope, scopeNode] of walk.scopes ?? []) {
    const codes = walk.codes.filter(({ privates }) => privates === scope);
    const functions = [...new Set(codes.map(({ template }) => template as Template))];
    functions.sort((a, b) => lineOf(a) - lineOf(b));
    const twinId = hasTwins && scope.prototype ? twinIdOf(scope.prototype) : undefined;
    scopeNode.args = [JSON.stringify({ twinId, names: scope.names, functions } satisfies ScopeTemplate)];
    for (const { node, template } of codes) {
      node.kind = 'scoped-function';
      node.args.splice(0, 1, scopeNode, functions.indexOf(template as Template));
    }
  }
}

/** A slice inherits from the nearest of its prototypes that travels; the others would add nothing. */
function linkSlice(walk: Walk, node: Node): void {
  const source = node.source as object;
  if (!Object.isExtensible(source)) node.integrity ||= 1;
  for (let link = parentOf(source); link; link = parentOf(link)) {
    if (walk.options.known?.has(link)) return void (node.parent = walk.nodeOf(link, node, undefined));
    const shipped = walk.standIns?.get(link) ?? walk.nodes.get(link);
    if (shipped && shipped.extent !== 'reference') return void (node.parent = shipped);
    const isShell = node.kind === 'function' && !walk.parts.get(node)?.code;
    if (builtinName(link) === (isShell ? 'Function' : node.kind === 'array' ? 'Array' : 'Object')) return;
    if (!isShell && node.kind !== 'object' && isFunctionPrototype(link)) return;
    if (isNeutral(link)) return void (node.parent = walk.nodeOf(link, node, undefined));
  }
  node.parent = null;
}

function writeProperties(walk: Walk, node: Node, { properties, isComplete, hasStatics }: Parts): void {
  const keys = isComplete || hasStatics ? Reflect.ownKeys(node.source as object) : properties.keys();
  for (const key of keys) {
    const property = properties.get(key);
    if (!property) continue;
    const flags = flagsOf(property.descriptor);
    const value = flags & ACCESSOR ? createNode('accessor', property.get, property.set) : property.value;
    addProperty(node, walk.key(key, node), value, flags);
  }
}

export function finish(walk: Walk): void {
  if (walk.variables.length > 0) linkCells(walk);
  const hasTwins = hasPerWorker(walk);
  for (const [node, parts] of walk.parts) {
    const { source } = node;
    if (node.kind === 'function') {
      if (!parts.code) node.args = [JSON.stringify(shell(source as object, parts))];
      else if (!parts.code.privates) node.args[0] = textOf(parts.code.template as Template);
      linkPrototype(walk, node, parts, hasTwins);
    }
    if (typeof source === 'function') shipDeletedKeys(node);
    else checkArguments(walk, node, parts);
    const isData = node.extent === 'whole' && typeof source !== 'function' && !parts.isComplete;
    if (!isData && parts.properties.size > 0) writeProperties(walk, node, parts);
  }
  placeInScopes(walk, hasTwins);
  for (const standIn of walk.standIns?.values() ?? []) linkSlice(walk, standIn);
  for (const node of walk.nodes.values()) {
    if (node.extent === 'slice' && !walk.parts.get(node)?.hasStatics) linkSlice(walk, node);
    if (node.extent === 'slice' && node.kind === 'array' && !node.keys.includes('length')) {
      addProperty(node, 'length', (node.source as unknown[]).length, WRITABLE);
    }
    if (node.kind === 'array' && node.integrity > 0) checkTemplateStrings(walk, node);
    if (node.kind === 'object' && node.parent !== undefined) [node.args, node.parent] = [[node.parent], undefined];
  }
  if (walk.linked.length === 0) return;
  settlePooledBuffers(walk);
  for (const url of walk.linked.filter(({ kind }) => kind === 'url')) {
    const query = walk.nodes.get(Reflect.get(URL.prototype, 'searchParams', url.source));
    // One that code only compares is still the URL's own.
    if (query) Object.assign(query, { kind: 'query', args: [url] });
  }
}
