// The ids and numbers of bson, which mongodb and mongoose export too.
import { byFields, copied, prototypeOf } from './fields';
import { classOf, hasOwn, own } from './shapes';
import { type Form, Made, type PackageValues, type Sender } from './types';

const TYPES = ['ObjectId', 'UUID', 'Binary', 'Decimal128', 'Long', 'Timestamp', 'Int32', 'Double'];

const nameOf = (prototype: object): string => own(own(prototype, 'constructor'), 'name');

function formOf(prototype: object, sender: Sender): Form {
  const type = classOf(prototype, sender, 'bson', nameOf(prototype));
  if (!hasOwn(prototype, 'getTimestamp')) {
    return byFields(prototypeOf(type), copied('buffer sub_type position bytes low high unsigned value'));
  }
  // Each major version keeps an id's bytes in another place.
  const decoder = new Made('(ObjectId) => (hex) => new ObjectId(hex)', type);
  return { encode: (id) => ({ decoder, wire: id.toHexString() }) };
}

export const BSON: PackageValues = {
  name: 'bson',
  way: 'codec',
  types: [{ module: 'bson', names: TYPES }],
  isPrototype: (prototype) => '_bsontype' in prototype && TYPES.includes(nameOf(prototype)),
  formOf,
};
