import type { types as t } from '@babel/core';
import type { BabelApi } from './host';

/**
 * Babel compiles a decorated class that has a static member into `new class { static [class Job {}]; … }`, and Babel 7's
 * TypeScript plugin then drops that field, class and all, for having no value. Our static block may be the only such member.
 */
export function keepDecoratedClass({ types }: BabelApi, { callee, loc }: t.NewExpression): void {
  const holder = !loc && callee.type === 'ClassExpression' ? callee.body.body.at(0) : undefined;
  if (holder?.type !== 'ClassProperty' || !holder.static || !holder.computed) return;
  holder.value ??= types.unaryExpression('void', types.numericLiteral(0));
}
