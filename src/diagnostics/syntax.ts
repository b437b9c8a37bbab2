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
    reason: 'it reads import.meta, and a worker does not have this module',
    fix: 'read it into a constant outside the function, const url = import.meta.url, and use the constant.',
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
    reason: 'it uses super where the parent cannot be found again on a worker',
    fix: 'move the use of super into a method, and call that method through this.',
  },
  'project-import': {
    reason: 'it loads a file of the project at run time, and a worker has no copy of the project',
    fix: 'import the file at the top of the module. What the function uses of it then travels as code.',
  },
  'private-names': {
    reason: 'it uses private names that cannot be reached from where it is written',
    fix: 'read the private member into a constant outside the function, and use the constant.',
  },
  decorators: {
    reason: 'it depends on decorators, which do not run again on a worker',
    fix: 'move the logic that the worker needs into an undecorated function or class, and use that in the closure.',
  },
};
