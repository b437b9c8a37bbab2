// The searches of the whole project that find something in one file. Each answers a lookup that `Properties` notes.
import type ts from 'typescript';
import { lookupOf, lookupOfFile, type Search } from '../lookups';
import { mayDefineAccessor, memberDefining, memberReading } from '../origins/members';
import { lookupOfUses } from '../program/modules';
import { indexOf, type PropertyDefinition } from '../syntax/file-index';
import { heritageOf, isAccess } from '../syntax/nodes';
import type { SummariesInput } from './input';

export function offersOf({ modules, types, properties }: SummariesInput, file: ts.SourceFile): string[] {
  const { definitions, computed, reads, classes, thrown } = indexOf(file);
  const offers = new Set<string>();
  const offer = (search: Search, name?: string): void => void offers.add(lookupOf(search, name));

  const mixins = new Set<ts.Node>();
  for (const node of classes.filter(heritageOf)) {
    if (types.hasOpenHeritage(node)) mixins.add(node);
    for (const ancestor of properties.ancestorsOf(node)) offers.add(lookupOfFile('subclass', ancestor));
  }
  const isOfAnyObject = (member: ts.Node | undefined): boolean => !member || mixins.has(member.parent);

  function offerDefinitions(key: string, named: PropertyDefinition[]): void {
    offer('definition', key);
    if (named.some((it) => isOfAnyObject(memberDefining(it)))) offer('loose', key);
    if (named.some(isAccess)) offer('store', key);
    if (named.some(mayDefineAccessor)) offer('accessor', key);
  }
  for (const [key, named] of definitions) offerDefinitions(key, named);
  for (const node of computed) {
    const keys = properties.namesOfComputed(node);
    if (!keys) offer('computed');
    for (const key of keys ?? []) offerDefinitions(key, [node]);
  }
  for (const [key, named] of reads) {
    offer('read', key);
    if (named.some((it) => isOfAnyObject(memberReading(it)))) offer('foreign-read', key);
  }
  for (const exported of new Set(modules.mentionsIn(file).map((it) => it.exported))) offers.add(lookupOfUses(exported));
  if (thrown.length > 0) offer('throw');
  return [...offers];
}

const SUBCLASS = lookupOf('subclass');
const INHERITED = [lookupOf('definition'), lookupOf('store')];

/** A subclass can make its ancestors' members fit a type that they did not, so it offers them too. */
export function inheritedOffers(offers: string[], offersIn: (fileName: string) => string[]): string[] {
  return offers
    .flatMap((it) => (it.startsWith(SUBCLASS) ? offersIn(it.slice(SUBCLASS.length)) : []))
    .filter((it) => INHERITED.some((search) => it.startsWith(search)));
}
