// The private names that a payload declares. In a reply, they may be those of one of the sender's own classes.
import type { ScopeFactory, ScopeTemplate } from '../format/template';
import { EncloseError } from '../common/error';
import { isObject, store, type AnyFunction, type PrivateScope, type Revival } from '../marking/store';
import { constructorOf, nameOf } from '../find/references/table';
import { warnOfDifference } from '../common/warn';
import { compileScope } from './compile';

type Compiled = [template: ScopeTemplate, names: ReturnType<ScopeFactory>];

const MAX_ALIASES = 100;
/** By the class and the text of the scope. They are kept because each adds private names to the class. */
const aliases = new WeakMap<PrivateScope, Map<string, Compiled>>();

/** Functions that come back are compiled with names of their own, which are accessors of the class's. */
function aliasOf(own: PrivateScope, { access }: Revival, text: string): Compiled {
  const known = aliases.get(own) ?? new Map<string, Compiled>();
  aliases.set(own, known);
  if (known.has(text)) return known.get(text) as Compiled;
  const { functions } = JSON.parse(text) as ScopeTemplate;
  const names = own.names.map((it) => ({ name: it.name, kind: 'accessor', static: it.static }));
  const [template, factory] = compileScope(JSON.stringify({ names, functions }));
  const compiled = factory();
  const onReceiver = (use?: (object: object, value: unknown) => unknown): unknown =>
    use &&
    function (this: object, value: unknown): unknown {
      return use(this, value);
    };
  compiled.bind([undefined, ...names.flatMap(({ name }) => [0, 1].map((half) => onReceiver(access[name][half])))]);
  if (names.some((name) => name.static)) compiled.brands[1](own.type as object, []);
  if (known.size >= MAX_ALIASES) known.clear();
  known.set(text, [template, compiled]);
  return [template, compiled];
}

const nameOfClass = ({ prototype }: PrivateScope): string => {
  const type = prototype && constructorOf(prototype);
  return (type && nameOf(type)) || 'a class';
};

function revive(target: object, own: PrivateScope, { adopt, access }: Revival, values: unknown[]): void {
  if (!own.has(target, false)) adopt?.(target);
  if (!own.has(target, false)) {
    const message =
      `A result has the private members of ${nameOfClass(own)}, but not its prototype, so the sender cannot make it.\n` +
      'Fix: leave its prototype as it was created, or return plain data.';
    throw new EncloseError('unserializable-capture', message);
  }
  let index = 0;
  for (const { name, kind, static: isStatic } of own.names) {
    if (kind === 'field' && !isStatic) access[name][1]?.(target, values[index++]);
  }
}

export class ReceivedScope implements PrivateScope {
  prototype?: object;
  private members: unknown[] = [];
  /** The sender's own, for which this stands. */
  private own?: PrivateScope;
  private made?: Compiled;
  private hasFunctions?: boolean;

  constructor(private readonly text: string) {}

  /** Not at once: a reply names its class only after the scope, and then seldom needs any code. */
  private compiled(): Compiled {
    if (this.made) return this.made;
    if (this.own) return (this.made = aliasOf(this.own, this.own.revival?.() as Revival, this.text));
    const [template, factory] = compileScope(this.text);
    return (this.made = [template, factory()]);
  }

  get names(): PrivateScope['names'] {
    return this.compiled()[0].names;
  }

  get twins(): object | undefined {
    const [template] = this.compiled();
    return template.twinId === undefined ? undefined : template;
  }

  /** The code of one of its functions, and the scope that the function is to be packed with. */
  functionAt(index: number): [ScopeTemplate['functions'][number], Compiled[1]['factories'][number], PrivateScope] {
    const [{ functions }, { factories }] = this.compiled();
    return [functions[index], factories[index], this.own ?? this];
  }

  bind(members: unknown[]): void {
    const [prototype] = members;
    const known = isObject(prototype) ? store.privateScopes.get(prototype) : undefined;
    if (known?.revival?.()) this.own = known;
    if (this.own && !this.made) return;
    this.compiled()[1].bind(members);
    this.members = members;
    if (!isObject(prototype) || known) return;
    this.prototype = prototype;
    store.privateScopes.set(prototype, this);
  }

  brand(target: object, isStatic: boolean, values: unknown[], isReply: boolean): void {
    const { own } = this;
    if (own && !isStatic) revive(target, own, own.revival?.() as Revival, values);
    if (own && !(this.hasFunctions ??= (JSON.parse(this.text) as ScopeTemplate).functions.length > 0)) return;
    this.compiled()[1].brands[Number(isStatic)](target, values);
    if (isStatic) store.privateScopes.set(target, this);
    else if (isReply && !own) warnOfCopy(this);
  }

  has(object: object, isStatic: boolean): boolean {
    return this.compiled()[1].tests[Number(isStatic)](object);
  }

  reader(name: string): ((object: object) => unknown) | undefined {
    return this.compiled()[1].readers[name];
  }

  member(name: string, form: 'method' | 'get' | 'set'): AnyFunction | undefined {
    const index = this.names.filter(({ kind }) => kind !== 'field').findIndex((other) => other.name === name);
    return this.members[1 + 2 * index + (form === 'set' ? 1 : 0)] as AnyFunction | undefined;
  }
}

function warnOfCopy(scope: PrivateScope): void {
  const name = nameOfClass(scope);
  warnOfDifference(
    `A result is an instance of a copy of ${name}, so instanceof fails for it on the sender. The constructor that ` +
      'declares its private members cannot be run without its effects, as when a member has a standard decorator, or the class is frozen.\n' +
      `Fix: return plain data, and make the ${name} on the sender.`,
  );
}

/** An object of a reply. The sender's class creates it, if no other object could be given its private names. */
export function createResult(prototype: object | null): object {
  for (let link = prototype; link; link = Object.getPrototypeOf(link)) {
    const scope = store.privateScopes.get(link);
    const create = scope?.prototype === link ? scope.revival?.()?.create : undefined;
    if (create) return create(prototype as object);
  }
  return Object.create(prototype) as object;
}
