// The code in a payload, and the JavaScript that both back ends make of it. Templates are stored as JSON.
import {
  ADD_LATE_FIELD,
  ADD_PRIVATE_NAMES,
  PARENT_CLASS,
  type FunctionDefinition,
  type PrivateName,
} from './definition';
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
  /** With this, all that one compiled `ScopeFactory` makes have the same names. It keeps the texts of two classes apart. */
  twinId?: string;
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

/** Twins share their names but not their methods, so each of their objects holds those of its own payload. */
const membersField = (isStatic: boolean): string => (isStatic ? '#$enclose_statics' : '#$enclose_members');

function declarePrivateNames({ names, twinId }: ScopeTemplate, isStatic: boolean): string {
  const memberNames = names.filter(({ kind }) => kind !== 'field');
  const own = names.filter((name) => !!name.static === isStatic);
  const holder = twinId !== undefined && own.some(({ kind }) => kind !== 'field') ? membersField(isStatic) : undefined;
  const declarations = own.map((privateName) => {
    const { name, kind, late } = privateName;
    if (kind === 'field') return late ? '' : `${name};`;
    const first = 2 * memberNames.indexOf(privateName);
    const [get, set] = [first, first + 1].map((slot) => (holder ? `this.${holder}[${slot}]` : `$enclose_${slot}`));
    if (kind === 'method') return `get ${name}() { return ${get}; }`;
    return `get ${name}() { return ${get}.call(this); } set ${name}(v) { ${set}.call(this, v); }`;
  });
  const fields = own
    .filter(({ kind }) => kind === 'field')
    .map(({ name, late }, at) =>
      late ? `${ADD_LATE_FIELD}[${quote(name)}](this, v[${at}]);` : `this.${name} = v[${at}];`,
    );
  const [declared, held] = holder ? [`${holder};`, `this.${holder} = m;`] : ['', ''];
  return `${declared} ${declarations.join(' ')} constructor(o, v, m) { super(o); ${held} if (v) { ${fields.join(' ')} } }`;
}

/** Opens a class that adds just this field. */
function openLateField({ name }: PrivateName): string {
  const add = `${ADD_LATE_FIELD}[${quote(name)}] = (o, v) => { new this(o, v); };`;
  return `(class extends $enclose_Identity { ${name}; constructor(o, v) { super(o); this.${name} = v; } static _ = (() => { ${add}`;
}

/**
 * The text of a `ScopeFactory`. Its classes return the object that they are given from their parent's constructor,
 * which gives that object their private names. The functions stand inside all of them, so they use those names natively.
 */
export function scopeFactory(scope: ScopeTemplate, place?: Placement): string {
  const { names, functions } = scope;
  const isShared = scope.twinId !== undefined;
  const slots = names.filter(({ kind }) => kind !== 'field').flatMap((_, index) => [2 * index, 2 * index + 1]);
  const late = names.filter((name) => name.late);
  const tests = [false, true].map((isStatic) => {
    const first = names.find((name) => !!name.static === isStatic);
    return `(o) => ${first ? `${first.name} in o` : 'false'}`;
  });
  const readers = names.filter(({ kind }) => kind === 'field').map(({ name }) => `${quote(name)}: (o) => o.${name}`);
  const bindings = slots.map(
    (slot) => `${isShared ? `$enclose_slots[${slot}]` : `$enclose_${slot}`} = v[${slot + 1}];`,
  );
  let text = [
    `${isShared ? '(' : ''}function () { var ${['$enclose_open', ...slots.map((slot) => `$enclose_${slot}`)].join(', ')};`,
    `const ${ADD_LATE_FIELD} = {}; class $enclose_Identity { constructor(o) { return o; } }`,
    ...late.map(openLateField),
    `class $enclose_Instance extends $enclose_Identity { ${declarePrivateNames(scope, false)}`,
    `static _ = class $enclose_Static extends $enclose_Identity { ${declarePrivateNames(scope, true)}`,
    'static _ = $enclose_open = () => { const $enclose_slots = [];',
    `const ${ADD_PRIVATE_NAMES} = (o, v) => { new $enclose_Instance(o, v, $enclose_slots); };`,
    `return { brands: [${ADD_PRIVATE_NAMES}, (o, v) => { new $enclose_Static(o, v, $enclose_slots); }],`,
    `tests: [${tests.join(', ')}], readers: { ${readers.join(', ')} },`,
    `bind(v) { ${bindings.join(' ')} }, factories: [`,
  ].join(' ');
  for (const template of functions) text = `${appendFactory(text, template, place)},`;
  const end = isShared ? 'return $enclose_open; })()' : 'return $enclose_open(); }';
  return `${text}] }; }; }; } ${'})(); }); '.repeat(late.length)}${end}`;
}
