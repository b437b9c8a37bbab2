// The code in a payload, and the JavaScript that both back ends make of it. Templates are stored as JSON.
import { ADD_PRIVATE_NAMES, PARENT_CLASS, type FunctionDefinition, type PrivateName } from '../definition';
import { quote } from './quote';

export interface Template extends Pick<FunctionDefinition, 'form' | 'code' | 'prelude' | 'sloppy' | 'coroutine'> {
  /** Code that the runtime wrote itself has neither. */
  at?: string;
  label?: string;
  name?: string;
  length?: number;
  captures?: string[];
  /** Captures that were uninitialised. */
  dead?: string[];
  /** After the captures, the object that `super` looks in is bound too. */
  super?: true;
}

/** The functions that share one class's private names. */
export interface ScopeTemplate {
  names: PrivateName[];
  functions: Template[];
}

/** What a template compiles to. `this` is an arrow's receiver. */
export type Factory = (this: unknown, parentClass?: unknown) => [made: object, bind: (values: unknown[]) => void];

/** What a scope template compiles to. */
export type ScopeFactory = () => {
  factories: Factory[];
  /** Takes the class's prototype, then a method or getter and a setter for each name that is not a field. */
  bind(members: unknown[]): void;
  /** For instances, then for the class. `values` are those of the fields, in order. */
  brands: ((object: object, values: unknown[]) => void)[];
  tests: ((object: object) => boolean)[];
  readers: Record<string, ((object: object) => unknown) | undefined>;
};

/** Joins the text so far to a template's code. It may add white space, to put the code at its source position. */
export type Placement = (before: string, template: Template) => string;

// Captures may shadow any global, so the generated code names none.
const OBJECT = '({}).constructor';

function creation({ form, label, super: usesSuper }: Template): [before: string, after: string] {
  // Assigned to a member, an anonymous function keeps its empty name, but stack traces show the member's.
  const labelled = label ? `({})[${quote(label)}] = ` : '';
  const home = 'const $enclose_home = {';
  if (form === 'method') return [home, '}, $enclose_made = $enclose_home._;'];
  if (form === 'get' || form === 'set') {
    return [home, `}, $enclose_made = ${OBJECT}.getOwnPropertyDescriptor($enclose_home, "_").${form};`];
  }
  if (usesSuper) return [`${home} _() { return [${labelled}`, ']; } }, [$enclose_made] = $enclose_home._.call(this);'];
  return [`const [$enclose_made] = [${labelled}`, '];'];
}

function restore(key: 'name' | 'length', value: string | number | undefined): string {
  if (value === undefined) return '';
  const text = typeof value === 'string' ? quote(value) : String(value);
  return `if ($enclose_made.${key} !== ${text}) ${OBJECT}.defineProperty($enclose_made, "${key}", { value: ${text} });`;
}

/** Appends the text of a `Factory`. Captures are plain variables that are bound afterwards, so cycles need no care. */
export function appendFactory(text: string, template: Template, place: Placement = (before) => before): string {
  const { captures = [], dead, prelude } = template;
  const [before, after] = creation(template);
  const bindings = captures.map((name, index) => `${name} = $enclose_values[${index}];`);
  if (template.super) bindings.push(`${OBJECT}.setPrototypeOf($enclose_home, $enclose_values[${captures.length}]);`);
  const head = [
    `function (${template.form === 'class' ? PARENT_CLASS : ''}) {`,
    template.sloppy ? '' : '"use strict";',
    // Reading a `var` needs no check for the dead zone.
    captures.length > 0 ? `var ${captures.join(', ')};` : '',
    prelude ? `${prelude}\n;` : '',
    before,
  ];
  const tail = [
    `\n${after}`,
    restore('name', template.name),
    restore('length', template.length),
    `return [$enclose_made, ($enclose_values) => { ${bindings.join(' ')} }];`,
    dead ? `let ${dead.join(', ')};` : '',
    '}',
  ];
  return place(text + head.join(''), template) + template.code + tail.join('');
}

function declarePrivateNames(names: PrivateName[], isStatic: boolean): string {
  const memberNames = names.filter(({ kind }) => kind !== 'field');
  const own = names.filter((name) => !!name.static === isStatic);
  const declarations = own.map((privateName) => {
    const { name, kind } = privateName;
    const slot = 2 * memberNames.indexOf(privateName);
    if (kind === 'field') return `${name};`;
    if (kind === 'method') return `get ${name}() { return $enclose_${slot}; }`;
    return `get ${name}() { return $enclose_${slot}.call(this); } set ${name}(v) { $enclose_${slot + 1}.call(this, v); }`;
  });
  const fields = own.filter(({ kind }) => kind === 'field').map(({ name }, index) => `this.${name} = v[${index}];`);
  return `${declarations.join(' ')} constructor(o, v) { super(o); if (v) { ${fields.join(' ')} } }`;
}

/**
 * The text of a `ScopeFactory`. Its two classes return the object that they are given from their parent's constructor,
 * which gives that object their private names. The functions stand inside both, so they use those names natively.
 */
export function scopeFactory({ names, functions }: ScopeTemplate, place?: Placement): string {
  const slots = names.filter(({ kind }) => kind !== 'field').flatMap((_, index) => [2 * index, 2 * index + 1]);
  const tests = [false, true].map((isStatic) => {
    const first = names.find((name) => !!name.static === isStatic);
    return `(o) => ${first ? `${first.name} in o` : 'false'}`;
  });
  const readers = names.filter(({ kind }) => kind === 'field').map(({ name }) => `${quote(name)}: (o) => o.${name}`);
  let text = [
    `function () { var ${['$enclose_scope', ...slots.map((slot) => `$enclose_${slot}`)].join(', ')};`,
    'class $enclose_Identity { constructor(o) { return o; } }',
    `const ${ADD_PRIVATE_NAMES} = (o, v) => { new $enclose_Instance(o, v); };`,
    `class $enclose_Instance extends $enclose_Identity { ${declarePrivateNames(names, false)}`,
    `static _ = class $enclose_Static extends $enclose_Identity { ${declarePrivateNames(names, true)}`,
    `static _ = $enclose_scope = { brands: [${ADD_PRIVATE_NAMES}, (o, v) => { new $enclose_Static(o, v); }],`,
    `tests: [${tests.join(', ')}], readers: { ${readers.join(', ')} },`,
    `bind(v) { ${slots.map((slot) => `$enclose_${slot} = v[${slot + 1}];`).join(' ')} }, factories: [`,
  ].join(' ');
  for (const template of functions) text = `${appendFactory(text, template, place)},`;
  return `${text}] }; }; } return $enclose_scope; }`;
}
