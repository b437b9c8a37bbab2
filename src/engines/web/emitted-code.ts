// Our bundler plugins replace this module with one that loads all the shipped code of the build.
import type { EmittedCode } from './code-key';

export const loadEmittedCode = async (): Promise<{ default: EmittedCode }> => ({ default: [] });
