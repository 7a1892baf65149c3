import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { promisify } from 'node:util';
import { PutObjectCommand, S3Client } from '@aws-sdk/client-s3';
import grpc from '@grpc/grpc-js';
import { createRegistry } from '@needle/core';
import { logging } from '@needle/logging';
import { startMariaDb, startMongo } from '@needle/servers';
import mongoose from 'mongoose';
import mysql from 'mysql2/promise';
import { DataTypes, Sequelize } from 'sequelize';
import { backendNamed } from './backends.js';

const SECRET = "Zq81-it's-Xk93-and-goes-on-Vw27-for-long";
const LEAK = /Zq81|Xk93|Vw27/;

/** Returns `service` traced, and the lines of the trace. `logged(error)` returns an error's text and JSON lines. */
function observe(service) {
  const lines = [];
  const device = { write: (line) => lines.push(line.trimEnd()) };
  const registry = createRegistry()
    .use(
      logging({ device, defaultMessageFormat: '%m', levels: { json: { messageFormat: 'json' } }, trace: ['client'] }),
    )
    .register('client', () => service);
  function logged(error) {
    for (const name of ['text', 'json']) registry.logFor(name).error(error);
    return lines.splice(-2);
  }
  return { client: registry.client, lines, logged };
}

const failureOf = (promise) =>
  promise.then(
    () => assert.fail('The call succeeded.'),
    (error) => error,
  );

/** Each line must say what went wrong, and not hold the secret. */
function assertClean(lines, cause, leak = LEAK) {
  assert.ok(lines.length > 0);
  for (const line of lines) {
    assert.match(line, cause);
    assert.doesNotMatch(line, leak);
  }
}

describe('a password in a failed SQL statement', () => {
  let server, connection, address;
  before(async () => {
    server = await startMariaDb();
    address = { host: '127.0.0.1', port: server.port };
    connection = await mysql.createConnection({ ...address, user: 'app', multipleStatements: true });
    await connection.query('create database app; use app; create table users (name text, password varchar(60) unique)');
    await connection.query('insert into users values (?, ?)', ['first', SECRET]);
  });
  after(async () => {
    await connection?.end();
    await server?.stop();
  });

  for (const [sql, values, cause] of [
    ['insert into nowhere values (?, ?)', ['ada', SECRET], /ER_NO_SUCH_TABLE/],
    ['insert into users values (?, ?)', ['ada', SECRET], /Duplicate entry '\[redacted\]' for key 'password'/],
    ['insert into users set ?', [{ name: 'ada', password: SECRET }], /ER_DUP_ENTRY/],
    ['insert into users valuse (?, ?)', ['ada', SECRET], /ER_PARSE_ERROR/],
  ]) {
    it(`is not in mysql2's error for "${sql}"`, async () => {
      const error = await failureOf(connection.query(sql, values));
      assert.match(error.sql, LEAK);
      assertClean(observe({}).logged(error), cause);
    });
  }

  it('is not in the trace of a call of mysql2 that names it', async () => {
    const { client, lines } = observe(connection);
    await failureOf(client.query('insert into users set ?', { password: SECRET }));
    assertClean(lines, /password: \[redacted\]|raised "Duplicate entry/);
  });

  for (const dialect of ['mysql', 'postgres']) {
    it(`is not in the errors of Sequelize on ${dialect}`, async () => {
      const login = dialect === 'mysql' ? address : (await backendNamed('postgres')).address;
      const sequelize = new Sequelize({
        dialect,
        host: '127.0.0.1',
        username: 'app',
        database: 'app',
        logging: false,
        ...login,
      });
      const password = { type: DataTypes.STRING, unique: true, validate: { len: [0, 50] } };
      const Account = sequelize.define('account', { password }, { timestamps: false });
      const { logged } = observe({});
      try {
        const missing = await failureOf(Account.findAll({ where: { password: [SECRET] } }));
        assert.match(missing.sql, LEAK);
        assertClean(logged(missing), /SequelizeDatabaseError.*exist/);
        await Account.sync();
        await Account.create({ password: SECRET });
        assertClean(logged(await failureOf(Account.create({ password: SECRET }))), /password must be unique/);
        assertClean(logged(await failureOf(Account.bulkCreate([{ password: SECRET }]))), /password must be unique/);
        assertClean(logged(await failureOf(Account.create({ password: SECRET.repeat(2) }))), /Validation len/);
      } finally {
        await Account.drop();
        await sequelize.close();
      }
    });
  }
});

describe('a password that mongoose rejects', () => {
  let server, connection, User;
  before(async () => {
    server = await startMongo();
    connection = await mongoose.createConnection(server.url).asPromise();
    User = connection.model('User', new mongoose.Schema({ password: { type: String, maxlength: 35, unique: true } }));
    await User.init();
  });
  after(async () => {
    await connection?.close();
    await server?.stop();
  });

  it('is in neither the trace nor the error, which quotes its start', async () => {
    const { client, lines, logged } = observe(User);
    const error = await failureOf(client.create({ password: SECRET }));
    assert.match(error.message, LEAK);
    assertClean([lines[1], ...logged(error)], /Path `password`.*is longer than/);
  });

  it('is not in the error of a duplicate key', async () => {
    const { client, lines, logged } = observe(User);
    await User.create({ password: SECRET.slice(0, 30) });
    const error = await failureOf(client.create({ password: SECRET.slice(0, 30) }));
    assert.match(error.message, LEAK);
    assertClean([lines[1], ...logged(error)], /E11000 duplicate key/);
  });
});

describe('the S3 client', () => {
  const sessionToken = 'IQoJb3JpZ2lu/Vw27+session';
  const key = 'Zq81'.padEnd(32, 'k');
  const hex = (text) =>
    Buffer.from(text)
      .toString('hex')
      .replace(/..(?!$)/g, '$& ');
  const leak = new RegExp(`${LEAK.source}|${btoa(key).slice(0, 12)}|${hex('Vw27')}`);
  let server, s3;

  /** Rejects the bucket `locked` as S3 rejects a signature: with the request as it would have signed it. */
  function answer(request, response) {
    if (!request.url.startsWith('/locked')) return response.writeHead(200, { etag: '"abc"' }).end();
    const signed = /SignedHeaders=([^,]+)/.exec(request.headers.authorization)[1];
    const headers = signed.split(';').map((name) => `${name}:${request.headers[name]}\n`);
    const canonical = [request.method, ...request.url.split('?'), headers.join(''), signed].join('\n');
    response.writeHead(403, { 'content-type': 'application/xml' }).end(`<?xml version="1.0" encoding="UTF-8"?>
      <Error><Code>SignatureDoesNotMatch</Code><Message>The signature does not match.</Message>
      <CanonicalRequest>${canonical}</CanonicalRequest><CanonicalRequestBytes>${hex(canonical)}</CanonicalRequestBytes></Error>`);
  }

  before(async () => {
    server = createServer((request, response) => request.resume().on('end', () => answer(request, response)));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    // With all of these given, the client asks no other host for anything.
    s3 = new S3Client({
      endpoint: `http://127.0.0.1:${server.address().port}`,
      forcePathStyle: true,
      region: 'eu-west-1',
      defaultsMode: 'standard',
      credentials: { accessKeyId: 'test', secretAccessKey: 'Xk93-secret', sessionToken },
    });
  });
  after(() => (s3.destroy(), server.close()));

  const put = (Bucket) => new PutObjectCommand({ Bucket, Key: 'a.txt', Body: 'hi', SSECustomerKey: key });

  it('is traced by its input and its outcome', async () => {
    const { client, lines } = observe(s3);
    await client.send(put('open'));
    assert.equal(
      lines[0],
      'send( PutObjectCommand { input: { Bucket: "open", Key: "a.txt", Body: "hi", SSECustomerKey: [redacted] } } )',
    );
    assert.match(lines[1], /^send => .{0,200}ETag: "\\"abc\\""/);
  });

  it('has an error that is logged without the session token and the customer key', async () => {
    const { client, lines, logged } = observe(s3);
    const error = await failureOf(client.send(put('locked')));
    assert.match(error.CanonicalRequest, leak);
    assert.equal(lines[1], 'send raised "The signature does not match." (SignatureDoesNotMatch)');
    assertClean(logged(error), /x-amz-date:\d+.*x-amz-security-token:\[redacted\]/, leak);
  });
});

describe('a gRPC client', () => {
  const encode = (value) => Buffer.from(JSON.stringify(value));
  const codec = {
    requestSerialize: encode,
    requestDeserialize: JSON.parse,
    responseSerialize: encode,
    responseDeserialize: JSON.parse,
  };
  const definition = {
    get: { path: '/Users/Get', requestStream: false, responseStream: false, ...codec },
    list: { path: '/Users/List', requestStream: false, responseStream: true, ...codec },
  };
  const notFound = { code: grpc.status.NOT_FOUND, details: 'no such user' };
  let server, users;

  before(async () => {
    server = new grpc.Server();
    server.addService(definition, {
      get: ({ request }, done) => (request.id === 1 ? done(null, { name: 'ada' }) : done(notFound)),
      list: (call) =>
        call.request.id === 1 ? (call.write({ name: 'ada' }), call.end()) : call.emit('error', notFound),
    });
    const port = await promisify(server.bindAsync).call(server, '127.0.0.1:0', grpc.ServerCredentials.createInsecure());
    const Users = grpc.makeGenericClientConstructor(definition, 'Users');
    users = new Users(`ipv4:127.0.0.1:${port}`, grpc.credentials.createInsecure(), { 'grpc.enable_http_proxy': 0 });
  });
  after(() => (users.close(), server.forceShutdown()));

  it('is traced by what its callback receives', async () => {
    const { client, lines } = observe(users);
    const get = (...args) => promisify(client.get).apply(client, args);
    assert.deepEqual(await get({ id: 1 }), { name: 'ada' });
    assert.equal((await failureOf(get({ id: 2 }))).code, notFound.code);
    assert.deepEqual(lines, [
      'get( { id: 1 }, [Function (anonymous)] )',
      'get => { name: "ada" }',
      'get( { id: 2 }, [Function (anonymous)] )',
      'get raised "5 NOT_FOUND: no such user" (Error)',
    ]);
  });

  it('is traced by the status that ends a stream, and without the secrets of its metadata', async () => {
    const { client, lines } = observe(users);
    const metadata = new grpc.Metadata();
    metadata.set('authorization', 'Zq81');
    assert.deepEqual(await client.list({ id: 1 }).toArray(), [{ name: 'ada' }]);
    await failureOf(client.list({ id: 2 }, metadata).toArray());
    assert.deepEqual(lines, [
      'list( { id: 1 } )',
      'list => [ClientReadableStreamImpl]',
      'list( { id: 2 }, Metadata { authorization: [redacted] } )',
      'list raised "5: no such user" (Error)',
    ]);
  });
});
