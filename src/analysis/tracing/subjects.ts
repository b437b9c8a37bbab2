// What a question is asked of: a piece of syntax, or a variable.
import type ts from 'typescript';
import type { Binding } from '../syntax/bindings';

export type Subject = ts.Node | Binding;

export const isBinding = (subject: Subject): subject is Binding => 'declarations' in subject;

export const fileOf = (subject: Subject): ts.SourceFile =>
  (isBinding(subject) ? subject.scope : subject).getSourceFile();
