// Why each kind of syntax keeps a function from being shipped, and what to write in its place.
import type { UnshippableSyntax } from './types';

export const UNSHIPPABLE_SYNTAX: Record<UnshippableSyntax, { reason: string; fix: string }> = {
  eval: {
    reason: 'it calls eval directly, which hides the variables that it reads',
    fix: "pass the values by name: new Function('x', code)(x). For code that reads no variable, call (0, eval)(code).",
  },
  with: {
    reason: 'a with statement hides which of its names are variables',
    fix: 'name the object at each use, object.key, or destructure it: const { key } = object.',
  },
  'import.meta': {
    reason: 'it needs more of import.meta than url, dirname, filename and env, and a worker does not have this module',
    fix: "read what it needs into a constant outside the function, const url = import.meta.resolve('./a.js'), and use the constant.",
  },
  arguments: {
    reason: 'it reads the arguments object of the function around it',
    fix: 'give the outer function a rest parameter, (...args), and use that.',
  },
  'new.target': {
    reason: 'it reads the new.target of the function around it',
    fix: 'read what is needed into a constant outside the function, const name = new.target.name, and use the constant.',
  },
  super: {
    reason: 'it is an arrow function that uses the super of an object literal or a constructor call',
    fix: 'move the use of super into a method, and call that method through this.',
  },
  'project-import': {
    reason: 'it loads a file of the project by a path that it computes, and a worker has no copy of the project',
    fix: 'name each file in an import() of its own, or import it at the top of the module. What the function uses of it then travels as code.',
  },
  'private-names': {
    reason: 'it mixes the private names of one class with those, or the super, of another',
    fix: 'read the outer private member into a constant outside the function, and use the constant.',
  },
  decorators: {
    reason:
      'its constructor sets up an `accessor` field, or a decorated field with a computed key, which a worker cannot do',
    fix: 'create the instance on the sender and capture it, or give the worker a class with ordinary fields.',
  },
  'computed-field': {
    reason: 'the key of one of its fields is computed, and a worker would compute another',
    fix: 'put the key in a constant before the class, and use the constant.',
  },
  unknown: {
    reason: 'it holds syntax that TypeScript cannot read, such as a Flow cast or a proposal',
    fix: 'write that part in standard JavaScript or TypeScript.',
  },
};
