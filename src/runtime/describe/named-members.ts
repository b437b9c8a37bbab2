// Which members of classes the shipped code can get at.
import type { UnnamedMembers } from '../format/definition';
import type { OptionalMember } from '../graph/pending';
import { wordsOf, type Code } from '../graph/shipped-code';
import { classesOf } from '../marking/store';

export class Mentions {
  readonly words = new Set<string>();
  private readonly unnamed: UnnamedMembers[] = [];
  private codesRead = 0;

  constructor(private readonly codes: readonly Code[]) {}

  /** Reads the code that has been added since the last call. */
  update(): void {
    for (; this.codesRead < this.codes.length; this.codesRead++) {
      const { text, definition } = this.codes[this.codesRead];
      for (const word of [...wordsOf(text), ...(definition.unnamed?.names ?? [])]) this.words.add(word);
      if (definition.unnamed) this.unnamed.push(definition.unnamed);
    }
  }

  mayReach({ name, holder, holdsObject, isData }: OptionalMember): boolean {
    if (this.words.has(name)) return true;
    if (name.startsWith('#') || name === 'constructor') return false;
    return this.unnamed.some(({ methodsOf, staticsOf, staticsOfAny }) => {
      const ids = holdsObject ? (!isData && staticsOfAny) || staticsOf : methodsOf;
      return ids === true || ids?.some((id) => classesOf(holder, id).length > 0);
    });
  }
}
