const { buildPrograms, expectLocalResult } = require('../programs');
const UNKNOWN_PACKAGES = require('./unknown-packages');

const REMOTE = `import 'reflect-metadata'; import { remote } from '../remote';`;

const LEGACY = {
  'class-transformer': `${REMOTE}
    import { Exclude, Expose, instanceToPlain, plainToInstance, Transform, Type } from 'class-transformer';
    const suffix = '!';
    class Address { @Transform(({ value }) => value + suffix) city = ''; }
    class Person { @Exclude() password = 'hunter2'; }
    class Account extends Person {
      @Type(() => Address) home = new Address();
      @Expose({ name: 'id' }) key = 7;
    }
    export const main = () =>
      remote((account: Account) => [
        instanceToPlain(account),
        plainToInstance(Account, { home: { city: 'Oslo' } }).home instanceof Address,
      ], new Account());`,
  'class-validator': `${REMOTE}
    import { IsEmail, IsEnum, Min, registerDecorator, Validate, ValidateNested, ValidatorConstraint, validateSync } from 'class-validator';
    import { applyDecorators } from '@nestjs/common';
    enum Role { Admin = 'admin', Guest = 'guest' }
    @ValidatorConstraint({ name: 'even' })
    class Even { validate(n: number) { return n % 2 === 0; } }
    const Adult = () => applyDecorators(Min(18), Validate(Even));
    const Short = (most: number) => (target: object, key: string) =>
      void registerDecorator({ name: 'short', target: target.constructor, propertyName: key, validator: { validate: (it: string) => it.length <= most } });
    class Contact { @IsEmail() @Short(2) email = 'nope'; }
    class User { @Adult() age = 3; @IsEnum(Role) role = 'boss'; @ValidateNested() contact = new Contact(); }
    export const main = () =>
      remote(() => [Role.Admin, validateSync(new User()).map((it) => [it.constraints, it.children?.[0]?.constraints])]);`,
  'own-decorators': `${REMOTE}
    const twice = (_: object, __: string, descriptor: PropertyDescriptor) => {
      const { value } = descriptor;
      descriptor.value = function (n: number) { return value.call(this, n) * 2; };
    };
    const column = (name: string) => (target: object, key: string) => {
      Reflect.defineMetadata('columns', [...(Reflect.getMetadata('columns', target) ?? []), name], target);
      Reflect.defineMetadata('column', name, target, key);
    };
    class Row { @column('a_id') id = 1; @column('a_total') total = 2; @twice plus(n: number) { return n + 1; } }
    export const main = () =>
      remote((row: Row) => [row.plus(1), Reflect.getMetadata('columns', row), Reflect.getMetadata('column', row, 'id')], new Row());`,
  'unknown-package': `${REMOTE} import { rule, rulesOf } from 'tally';
    class Row { @rule('whole') id = 1; @rule('short') name = ''; }
    export const main = () => remote(() => [rulesOf(Row), (Row as any).fields]);`,
  'private-fields': `${REMOTE} import { Exclude, Expose, instanceToPlain } from 'class-transformer';
    class Card { #digits = '1234'; @Exclude() pin = 1; @Expose() get last() { return this.#digits.slice(2); } }
    export const main = () => remote((card: Card) => instanceToPlain(card), new Card());`,
};

/** These need what only TypeScript emits. */
const WITH_METADATA = {
  'emitted-types': `${REMOTE} import { Expose, plainToInstance } from 'class-transformer';
    class Size { @Expose() width!: number; area() { return this.width ** 2; } }
    class Item { @Expose() size!: Size; @Expose() made!: Date; }
    export const main = () =>
      remote(() => {
        const item = plainToInstance(Item, { size: { width: '3' }, made: '2020-01-01' }, { enableImplicitConversion: true });
        return [item.size.area(), item.size.width, item.made.getTime()];
      });`,
  'tsyringe-on-the-worker': `${REMOTE} import { container, inject, injectable, singleton } from 'tsyringe';
    @singleton() class Rates { constructor(@inject('factor') readonly factor: number) {} }
    @injectable() class Prices { constructor(private rates: Rates) {} gross(n: number) { return n * this.rates.factor; } }
    container.register('factor', { useValue: 3 });
    export const main = () => remote((n: number) => container.resolve(Prices).gross(n), 2);`,
  'nest-reflector': `${REMOTE} import { Injectable, SetMetadata } from '@nestjs/common'; import { Reflector } from '@nestjs/core';
    @Injectable() @SetMetadata('area', 'billing') class Bills { @SetMetadata('roles', ['admin']) pay() { return 1; } }
    export const main = () =>
      remote(() => [new Reflector().get('area', Bills), new Reflector().get('roles', Bills.prototype.pay)]);`,
};

const STANDARD = {
  'standard-own': {
    'metadata.ts': `(Symbol as any).metadata ??= Symbol('Symbol.metadata');`,
    'main.ts': `import './metadata'; import { remote } from '../remote';
      const twice = (method: (n: number) => number) => function (this: unknown, n: number) { return method.call(this, n) * 2; };
      const label = (text: string) => (_: unknown, context: any) => void (context.metadata[context.name] = text);
      class Row { @label('Total') total = 2; @twice plus(n: number) { return n + this.total; } }
      export const main = () => remote((row: Row) => [row.plus(1), { ...(row.constructor as any)[(Symbol as any).metadata] }], new Row());`,
  },
  'standard-constructed-on-the-worker': `import { remote } from '../remote';
    const bound = (_: unknown, context: ClassMethodDecoratorContext) =>
      context.addInitializer(function (this: any) { this[context.name] = this[context.name].bind(this); });
    const plus = (n: number) => () => (value: number) => value + n;
    const times = (n: number) => () => (value: number) => value * n;
    const locked = (_: unknown, context: ClassFieldDecoratorContext) =>
      context.addInitializer(function (this: any) { Object.defineProperty(this, context.name, { writable: false }); });
    class Row {
      @plus(1) @times(10) total = 2;
      @locked next = this.total + 1;
      @plus(5) #hidden = 1;
      @bound sum() { return this.total + this.next + this.#hidden; }
    }
    export const main = () =>
      remote(() => {
        const row = new Row();
        const { sum } = row;
        return [sum(), Reflect.set(row, 'next', 0)];
      });`,
  'standard-of-a-package': {
    'metadata.ts': `(Symbol as any).metadata ??= Symbol('Symbol.metadata');`,
    'main.ts': `import './metadata'; import { rule, rulesOf } from 'tally'; import { remote } from '../remote';
      class Row { @rule('whole') id = 1; @rule('short') name() { return ''; } }
      export const main = () =>
        remote((row: Row) => {
          const metadata = (row.constructor as any)[(Symbol as any).metadata];
          return [rulesOf(metadata), metadata.count];
        }, new Row());`,
  },
};

describe.each([
  ['legacy', 'babel', LEGACY, { experimentalDecorators: true }],
  [
    'legacy',
    'typescript',
    { ...LEGACY, ...WITH_METADATA },
    { experimentalDecorators: true, emitDecoratorMetadata: true },
  ],
  ['standard', 'babel', STANDARD, {}],
  ['standard', 'typescript', STANDARD, {}],
])('%s decorators, compiled by %s', (_, host, programs, compilerOptions) => {
  let built;
  beforeAll(() => {
    built = buildPrograms(programs, { host, compilerOptions, files: UNKNOWN_PACKAGES });
  });
  afterAll(() => built.remove());

  test.each(Object.keys(programs))('%s', (name) => {
    expect(expectLocalResult(built, name).stderr + built.warnings).not.toContain('sender-only-setup');
  });
});
