// The private members that code names.
import { ownerScope } from '../find/private-scope';
import { attempt } from '../find/references/table';
import type { Usage } from '../format/definition';
import type { Node } from '../graph/nodes';
import { brandOf, fieldsOf, isField, slotOf } from '../graph/private-brands';
import { cannotTravel, FIXES } from '../graph/refusals';
import { extend } from '../graph/trail';
import { CALL } from '../format/usages';
import type { Walk } from '../graph/walk';
import { findClass } from '../marking/store';
import { callOn } from './calls';
import { noteUse, type Access } from './members';

export function usePrivateMember(walk: Walk, access: Access, key: string, usage: Usage, classId: string): void {
  const { trail, user } = access;
  const receiver = access.receiver as Node;
  const object = receiver.source as object;
  const scope = user?.privates?.classId === classId ? user.privates : ownerScope(findClass(object, classId));
  const name = scope?.names.find((other) => other.name === key);
  noteUse(walk, receiver, key, usage, access);
  if (!scope || !name || !scope.has(object, !!name.static)) return;

  const here = extend(trail, name.name);
  const brand = brandOf(walk, receiver, scope, !!name.static, trail);
  if (isField(name)) {
    if (usage.write === 'only') return;
    const read = scope.reader(name.name);
    if (!read) {
      throw cannotTravel(here, 'is a private field that the compiled class does not expose', FIXES.plainValues);
    }
    const value = attempt(() => read(object));
    brand.fields[fieldsOf(scope, brand.isStatic).indexOf(name)] = walk.use(value, usage, here, user);
    if (usage.call && typeof value === 'function') callOn(walk, value, access, here);
    return;
  }
  const ship = (form: 'method' | 'get' | 'set'): void => {
    const member = scope.member(name.name, form);
    const isMethod = form === 'method';
    brand.scope.items[slotOf(scope, name) + (form === 'set' ? 1 : 0)] = walk.use(
      member,
      isMethod ? usage : CALL,
      here,
      user,
    );
    if (member && (usage.call || !isMethod)) callOn(walk, member, access, here);
  };
  if (name.kind === 'method') return ship('method');
  if (usage.write !== 'only') ship('get');
  if (usage.write) ship('set');
  if (usage.call) walk.makeWhole(receiver, trail, undefined);
}
