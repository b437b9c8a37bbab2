import { missing } from './missing';

const fail = missing('#private members');
export { fail as createRevival, fail as shipPrivateMembers, fail as shipPrivates, fail as usePrivateMember };

export const findStrays = (): undefined => undefined;

export const createResult = (prototype: object | null): object => Object.create(prototype) as object;

export class ReceivedScope {
  constructor() {
    fail();
  }
}
