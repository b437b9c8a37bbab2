// Packages' types that hold a connection, a file or a thread. They are never made again unasked.
import type { KnownTypes } from './types';

const of = (module: string, ...names: string[]): KnownTypes => ({ module, names });

export const CONNECTIONS: readonly KnownTypes[] = [
  of('pg', 'ClientBase', 'Client', 'Pool', 'PoolClient'),
  of('postgres', 'Sql'),
  of('mysql', 'Connection', 'Pool', 'PoolCluster'),
  of('mysql2', 'Connection', 'Pool', 'PoolCluster'),
  of('mariadb', 'Connection', 'Pool'),
  of('mssql', 'ConnectionPool'),
  of('better-sqlite3', 'Database', 'Statement'),
  of('sqlite3', 'Database', 'Statement'),
  of('mongodb', 'MongoClient', 'Db', 'Collection', 'ClientSession', 'AbstractCursor'),
  of('mongoose', 'Connection', 'Mongoose'),
  of('ioredis', 'Redis', 'Cluster'),
  of('@redis/client', 'RedisClient', 'RedisCluster'),
  of('knex', 'Knex'),
  of('kysely', 'Kysely'),
  of('sequelize', 'Sequelize'),
  of('typeorm', 'DataSource', 'EntityManager', 'Repository'),
  of('@prisma/client', 'PrismaClient'),
  of('cassandra-driver', 'Client'),
  of('@elastic/elasticsearch', 'Client'),
  of('amqplib', 'Connection', 'ChannelModel', 'Channel'),
  of('bullmq', 'QueueBase'),
  of('undici', 'Dispatcher'),
  of('ws', 'WebSocket', 'Server', 'WebSocketServer'),
  of('socket.io', 'Server', 'Socket'),
  of('socket.io-client', 'Socket'),
  of('chokidar', 'FSWatcher'),
  of('piscina', 'Piscina'),
];
