const { testVerdicts } = require('./verdict-table');

const PRELUDE = `
import { Socket, Socket as Renamed } from 'node:net';
import * as net from 'node:net';
import { Readable } from 'node:stream';
import { Script } from 'node:vm';
import type { ParsedPath } from 'node:path';
import Decimal from 'decimal.js';

const socket = () => new Socket();
enum Tier { Free, Paid }
enum Side { Left = 'left' }
declare const brand: unique symbol;
type Brand<T, Name> = T & { readonly [brand]: Name };
type Json = string | number | null | Json[] | { [key: string]: Json };
type Link = Socket;
type Nest<T> = { value: T; deeper?: Nest<T[]> };
type Unwrap<T> = T extends Promise<infer U> ? U : T;
type Deferred<T> = { [Key in keyof T]: Promise<T[Key]> };
type Source = { kind: 'text'; text: string } | { kind: 'live'; link: Socket };
interface Tree<T> { value: T; children: Tree<T>[] }
interface Ping { pongs: Pong[] }
interface Pong { pings: Ping[]; link: Socket }
interface Peer { name: string; link: Socket }
interface NamedPeer extends Peer { title: string }
interface Closer { destroy(): unknown }
class Box<T> { constructor(public content: T) {} }
class Server { port = 80; }
class Timeout { ms = 5; }
class Hidden { #link = socket(); isOpen() { return !this.#link.destroyed; } }
class Guarded { private link = socket(); }
class Heir extends Guarded { name = 'heir'; }
class Lazy { port = 80; get link() { return socket(); } open() { return socket(); } }
class WithStatic { static link = socket(); port = 80; }
class Lines extends Readable { label = 'lines'; }
class MoreLines extends Lines {}
class Failure extends Error { status = 500; }
class Registry extends Map<string, number> {}
namespace own { export class Socket { id = 1; } export class Promise { kept = true; } }
`;

const PEER = "{ name: 'a', link: socket() }";

describe('TypeScript types', () =>
  testVerdicts({
    prelude: PRELUDE,
    rows: [
      // Primitives, enums and brands
      ['travels', 'string | number | boolean | bigint | null | undefined', '1n'],
      ['travels', '`id-${number}`', "'id-1'"],
      ['travels', 'Tier', 'Tier.Paid'],
      ['travels', 'Side.Left', 'Side.Left'],
      ['travels', 'typeof Tier', 'Tier'],
      ['travels', "Brand<string, 'Id'>", "'a' as never"],
      ['travels', 'number & { readonly brand: unique symbol }', '1 as never'],
      ['travels', 'string & { phantom: Socket }', "'a' as never"],
      ['rejected', "Brand<Socket, 'Open'>", 'socket() as never'],

      // By declaration, not by name
      ['rejected', 'Renamed', 'socket()'],
      ['rejected', 'net.Socket', 'socket()'],
      ['rejected', 'Link', 'socket()'],
      ['rejected', 'ReturnType<typeof socket>', 'socket()'],
      ['rejected', "Peer['link']", 'socket()'],
      ['travels', 'Server', 'new Server()'],
      ['travels', 'Timeout', 'new Timeout()'],
      ['travels', 'own.Socket', 'new own.Socket()'],
      ['travels', 'own.Promise', 'new own.Promise()'],
      ['travels', 'typeof Socket', 'Socket'],

      // Arrays, tuples and collections
      ['travels', 'readonly (readonly [string, number?, ...boolean[]])[]', "[['a', 1, true]]"],
      ['rejected', 'Socket[]', '[socket()]'],
      ['rejected', 'ReadonlyArray<Peer>', `[${PEER}]`],
      ['rejected', '[string, Socket]', "['a', socket()]"],
      ['travels', '[string, Socket]', "['a', socket()]", 'pack(() => value[0]);'],
      ['rejected', '[string, Socket]', "['a', socket()]", 'pack(() => value[1]);'],
      ['unchecked, travels', '[string, Socket?]', "['a']"],
      ['travels', 'ReadonlyMap<string, ReadonlySet<Date>>', "new Map([['a', new Set([new Date()])]])"],
      ['rejected', 'Map<Socket, string>', "new Map([[socket(), 'a']])"],
      ['rejected', 'Map<string, Set<Promise<number>>>', "new Map([['a', new Set([Promise.resolve(1)])]])"],
      ['travels', 'Socket[]', '[socket()]', 'pack(() => value.length);'],

      // Index signatures, mapped and conditional types
      ['travels', 'Record<string, number[]>', '{ a: [1] }'],
      ['rejected', '{ [name: string]: Socket }', '{ a: socket() }'],
      ['rejected', '{ [port: number]: Peer }', `{ 1: ${PEER} }`],
      ['rejected', 'Record<Tier, Socket>', '{ 0: socket(), 1: socket() }'],
      ['rejected', 'Record<string, Socket>', '{ a: socket() }', 'pack((key: string) => value[key]);'],
      ['travels', "Pick<Peer, 'name'>", "{ name: 'a' }"],
      ['travels', "Omit<NamedPeer, 'link'>", "{ name: 'a', title: 'b' }"],
      ['rejected', 'Readonly<Peer>', PEER],
      ['rejected', 'Required<Partial<Peer>>', PEER],
      ['rejected', 'Deferred<{ a: number }>', '{ a: Promise.resolve(1) }'],
      ['travels', 'Readonly<Date>', 'new Date()'],
      ['travels', 'Readonly<Map<string, number>>', 'new Map()'],
      ['travels', 'Unwrap<Promise<number>>', '1'],
      ['rejected', 'Unwrap<Promise<Socket>>', 'socket()'],

      // Recursive types
      ['travels', 'Json', '{ a: [1, { b: null }] }'],
      ['travels', 'Tree<string>', "{ value: 'a', children: [] }"],
      ['rejected', 'Tree<Socket>', '{ value: socket(), children: [] }'],
      ['rejected', 'Pong', '{ pings: [], link: socket() }'],
      ['rejected', 'Ping', '{ pongs: [{ pings: [], link: socket() }] }'],
      ['unchecked, travels', 'Nest<number>', '{ value: 1 }'],

      // Unions, optional members and narrowing
      ['unchecked, travels', 'Socket | string', "'a'"],
      ['unchecked, refused', 'Socket | undefined', 'socket()'],
      ['unchecked, travels', '{ name: string; link?: Socket }', "{ name: 'a' }"],
      ['unchecked, travels', 'Partial<Peer>', "{ name: 'a' }"],
      ['unchecked, travels', '(Socket | null)[]', '[null]'],
      ['unchecked, travels', 'Source', "{ kind: 'text', text: 'a' }"],
      ['rejected', 'Socket | Promise<number>', 'socket()'],
      ['travels', 'Socket | string', "'a'", "if (typeof value === 'string') pack(() => value);"],
      ['rejected', 'Socket | string', 'socket()', 'if (value instanceof Socket) pack(() => value);'],
      ['travels', 'Source', "{ kind: 'text', text: 'a' }", "if (value.kind === 'text') pack(() => value);"],
      ['travels', 'unknown', '1', "if (typeof value === 'number') pack(() => value);"],
      ['rejected', 'null', 'null', 'const link: Socket | null = new Socket(); pack(() => link);'],
      ['rejected', 'null', 'null', 'const peer: { link?: Socket } = { link: new Socket() }; pack(() => peer);'],
      ['rejected', '{ name: string } & { link: Socket }', PEER],

      // Generics, and what types cannot settle
      ['travels', 'Box<Box<number[]>>', 'new Box(new Box([1]))'],
      ['rejected', 'Box<Box<Socket>>', 'new Box(new Box(socket()))'],
      ['unchecked, refused', 'T', 'socket()'],
      ['unchecked, travels', 'T[]', '[1]'],
      ['travels', 'N', '1'],
      ['unchecked, refused', 'any', 'socket()'],
      ['unchecked, travels', 'unknown', '1'],
      ['unchecked, refused', 'object', 'socket()'],
      ['unchecked, travels', 'Record<string, unknown>', '{ a: 1 }'],
      ['unchecked, travels', 'Iterable<number>', '[1]'],
      ['unchecked, refused', 'Closer', 'socket()'],
      ['unchecked, travels', 'symbol', "Symbol.for('a')"],
      ['unchecked, travels', 'symbol', "Symbol('a')"],
      ['unchecked, travels', 'ArrayBufferLike', 'new ArrayBuffer(1)'],

      // Classes
      ['rejected', 'NamedPeer', "{ name: 'a', title: 'b', link: socket() }"],
      ['rejected', 'Hidden', 'new Hidden()'],
      ['rejected', 'Guarded', 'new Guarded()'],
      ['rejected', 'Heir', 'new Heir()'],
      ['travels', 'Heir', 'new Heir()', 'pack(() => value.name);'],
      ['travels', 'Lazy', 'new Lazy()'],
      ['travels', 'Lazy', 'new Lazy()', 'pack(() => value.link.destroyed);'],
      ['travels', 'WithStatic', 'new WithStatic()', 'pack(() => value.port);'],
      ['travels', 'Failure', 'new Failure()'],
      ['travels', 'Registry', 'new Registry()'],

      // Handles, their subclasses, and packages' types
      ['rejected', 'Lines', 'new Lines()'],
      ['rejected', 'MoreLines', 'new MoreLines()'],
      ['travels', 'MoreLines', 'new MoreLines()', 'pack(() => value.label);'],
      ['rejected', 'Socket', 'socket()', "pack(() => value.write('a'));"],
      ['travels', 'Peer', PEER, 'pack(() => value.name.length);'],
      ['travels', 'Peer', PEER, 'const { name } = value; pack(() => name);'],
      ['rejected', 'Script', "new Script('1')"],
      ['travels', '{ price: Decimal }', '{ price: new Decimal(1) }'],
      ['travels', 'ParsedPath', "{ root: '', dir: '', base: '', ext: '', name: '' }"],
    ],
  }));

describe('JSDoc types', () =>
  testVerdicts({
    language: 'js',
    files: { 'tsconfig.json': null },
    prelude: `
      import { Socket } from 'node:net';
      /** @typedef {{ name: string, link: Socket }} Peer */
      /**
       * @typedef {object} Row
       * @property {number[]} cells
       */
      class Client { constructor() { this.link = new Socket(); this.name = 'a'; } }`,
    rows: [
      ['travels', 'Array<Row>', '[{ cells: [1] }]'],
      ['rejected', 'Socket', 'new Socket()'],
      ['rejected', "import('node:net').Socket", 'new Socket()'],
      ['rejected', 'Peer', "{ name: 'a', link: new Socket() }"],
      ['travels', 'Peer', "{ name: 'a', link: new Socket() }", 'pack(() => value.name);'],
      ['rejected', 'Object<string, Promise<number>>', '{ a: Promise.resolve(1) }'],
      ['rejected', 'Client', 'new Client()'],
      ['unchecked, travels', 'Socket | null', 'null'],
      ['unchecked, travels', '?Socket', 'null'],
      ['unchecked, travels', 'Socket=', 'undefined'],
      ['unchecked, refused', '*', 'new Socket()'],
    ],
  }));
