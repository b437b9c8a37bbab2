import { Type } from '@sinclair/typebox';
import { TypeCompiler } from '@sinclair/typebox/compiler';
import { remote } from '../remote';

const Vector = TypeCompiler.Compile(
  Type.Object({ x: Type.Number({ minimum: 0 }), name: Type.Optional(Type.String()) }),
);

export const main = () =>
  remote(() => [Vector.Check({ x: 1 }), [...Vector.Errors({ x: -1 })].map((error) => error.message)]);
