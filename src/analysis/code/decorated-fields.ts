// Standard decorators can add to what a constructor does. What they added on the sender travels as one capture.
import ts from 'typescript';
import { INITIALISERS, RESERVED_PREFIX } from '../../runtime/format/definition';
import { decoratorsOf, keyOfName } from '../syntax/nodes';

const { factory } = ts;

function call(method: 'start' | 'value' | 'finish', ...args: ts.Expression[]): ts.Expression {
  const callee = factory.createPropertyAccessExpression(factory.createIdentifier(INITIALISERS), method);
  return factory.createCallExpression(callee, undefined, [factory.createThis(), ...args]);
}

/** A private field whose only use is to run its initialiser in turn. */
const effectField = (name: string, effect: ts.Expression): ts.PropertyDeclaration =>
  factory.createPropertyDeclaration(
    undefined,
    factory.createPrivateIdentifier(`#${RESERVED_PREFIX}${name}`),
    undefined,
    undefined,
    effect,
  );

export const isEffectField = (name: ts.PrivateIdentifier): boolean => name.text.startsWith(`#${RESERVED_PREFIX}`);

/** `erased` are the `originals` as they travel. */
export function withInitialisers(
  originals: ts.PropertyDeclaration[],
  erased: ts.PropertyDeclaration[],
): ts.PropertyDeclaration[] {
  const fields = erased.flatMap((field, index) => {
    if (decoratorsOf(originals[index]).length === 0) return [field];
    const key = (): ts.Expression => factory.createStringLiteral(keyOfName(originals[index].name)!);
    const value = call('value', key(), field.initializer ?? factory.createVoidZero());
    const decorated = factory.createPropertyDeclaration(undefined, field.name, undefined, undefined, value);
    return [decorated, effectField(`after${index}`, call('finish', key()))];
  });
  return [effectField('start', call('start')), ...fields];
}
