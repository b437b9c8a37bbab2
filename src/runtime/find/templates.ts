// The code of a function as a payload holds it.
import type { FunctionDefinition } from '../format/definition';
import type { Template } from '../format/template';

interface TemplateInput {
  definition: FunctionDefinition;
  scope: Record<string, unknown>;
  /** The definition's code, unless fields were enclosed. */
  text: string;
  dead?: string[];
}

const templates = new WeakMap<FunctionDefinition, Template>();

/** Closures of one definition nearly always have the same template, which is then built and serialised once. */
export function templateOf(
  { name, length }: Pick<Template, 'name' | 'length'>,
  code: TemplateInput,
  captures: string[],
): Template {
  const { definition, text, dead } = code;
  const sloppy = definition.sloppy && !code.scope['use strict'] ? true : undefined;
  const isUsual = text === definition.code && !dead;
  const usual = isUsual ? templates.get(definition) : undefined;
  if (usual && usual.name === name && usual.length === length && usual.sloppy === sloppy) return usual;
  const { at, label, form, prelude, coroutine } = definition;
  const template: Template = {
    at: at || undefined,
    label: label || undefined,
    form,
    code: text,
    prelude,
    name,
    length,
  };
  Object.assign(template, { sloppy, coroutine, dead, captures: captures.length > 0 ? captures : undefined });
  if (definition.super && form !== 'class') template.super = true;
  if (isUsual) templates.set(definition, template);
  return template;
}
