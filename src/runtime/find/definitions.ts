import type { Template } from '../format/template';
import type { ClassDefinition, FunctionDefinition } from '../format/definition';
import { parseDefinition } from '../marking/parse';
import type { Mark } from '../marking/store';
import { WHOLE } from '../format/usages';

const unpackedDefinitions = new WeakMap<Template, FunctionDefinition>();

/** What came in a payload was narrowed by its sender, so all of it travels on. */
function unpackedDefinition(template: Template): FunctionDefinition {
  const definition = unpackedDefinitions.get(template) ?? {
    ...template,
    at: template.at ?? '',
    label: template.label ?? '',
    captures: (template.captures ?? []).map((name) => ({ name, kind: 'value', usage: WHOLE })),
    this: /\b(this|super)\b/.test(template.code) ? WHOLE : undefined,
    super: template.super && WHOLE,
  };
  unpackedDefinitions.set(template, definition);
  return definition;
}

export function definitionOf(mark: Mark | undefined): FunctionDefinition | undefined {
  if (mark?.kind === 'function') return parseDefinition<FunctionDefinition>(mark.definition);
  if (mark?.kind === 'member') return mark.owner.definition.members[mark.index];
  if (mark?.kind === 'class') return (mark.owner.definition as ClassDefinition).construct;
  return mark?.kind === 'unpacked' ? unpackedDefinition(mark.template) : undefined;
}
