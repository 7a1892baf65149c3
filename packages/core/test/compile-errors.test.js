import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import ts from 'typescript';

const WIRING = `
import { type Container, createRegistry, type Namespace, override, scopeValue, token } from '@needle/core';
class Database { constructor(readonly url: string) {} }
class Logger { log(line: string) {} }
class Orders { constructor(readonly database: Database, readonly logger: Logger) {} }
interface Mailer { send(to: string): void }
const Mailer = token<Mailer>('Mailer');
const registry = createRegistry({ strict: true })
  .registerValue('url', 'sqlite:')
  .registerClass('database', Database, ['url'])
  .registerClass(Logger)
  .register('user', scopeValue<string>());
const shop = registry
  .registerValue('options', { size: 1, retry: { delay: 1 } })
  .namespace('mail', (mail) => mail.registerValue('from', 'a'));
type Mail = Namespace<{ from: string }>;
const needs = <S>() => ({ registerServices(container: Container<S>) {} });
`;

/** For each kind of mistake, ways to make it, each with the words that its error must hold. */
const MISTAKES = {
  'a name is unknown': [
    [`registry.register('a', (c) => c.databse)`, `Property 'databse' does not exist`, `Did you mean 'database'?`],
    [`registry.get('mailer')`, `Argument of type '"mailer"' is not assignable`],
    [`registry.registerClass(Orders, ['databse', Logger])`, `Type '"databse"'`, `Did you mean '"database"'?`],
    [`registry.registerClass(Orders, [Database, Logger])`, `'typeof Database'`, 'this service is not registered'],
  ],
  'a constructor takes other services': [
    [`registry.registerClass(Orders, [Logger, 'database'])`, `'typeof Orders'`, `Types of parameters 'database' and`],
    [`registry.registerClass('a', Orders, ['database', 'url'])`, `'typeof Orders'`, `Types of parameters 'logger' and`],
    [`registry.registerClass('a', Orders, ['database'], { eager: true })`, `'typeof Orders'`, 'too few arguments'],
  ],
  'a service has another type': [
    [`registry.fork().registerValue('url', 80)`, `'number' is not assignable`, `'string | TypeOfService<"url">'`],
    [`registry.fork().register('url', () => 80)`, `'number' is not assignable to type 'string | TypeOfService<"url">'`],
    [`override(registry, 'url', () => 80)`, `'number' is not assignable`, 'TypeOfService<"url">'],
    [`registry.registerClass(Mailer, Logger)`, `'Logger' is not assignable`, 'TypeOfService<Token<Mailer>>'],
    [`registry.register('page', async () => 'text')`, 'the factory of page returns a promise: use registerAsync'],
  ],
  'a singleton takes a scoped service': [
    [`registry.register('a', (c) => c.user)`, `Property 'user' does not exist on type 'WithoutScoped<`],
    [
      `registry.register('a', (c) => c.get('user'))`,
      'a singleton would outlive user: use live(), or give both one model',
    ],
    [`registry.registerClass('a', Database, ['user'])`, 'a singleton would outlive user: use live()'],
  ],
  'a library does not fit': [
    [`registry.use(needs<{ url: string; cache: Date }>())`, `parameter of type '"this library needs cache"'`],
    [`registry.use(needs<{ url: number }>())`, `parameter of type '"this library needs another type for url"'`],
    [
      `registry.fork().use({ registerServices: (c: Container) => c.registerValue('url', 80) })`,
      `parameter of type '"this library gives another type for url"'`,
    ],
  ],
  'a library needs more of a service or namespace than there is': [
    [`shop.use(needs<{ mail: Mail; sms: Mail }>())`, `parameter of type '"this library needs sms"'`],
    [`shop.use(needs<{ mail: Mail; cache: Date }>())`, `parameter of type '"this library needs cache"'`],
    [`shop.use(needs<{ mail: Namespace<{ to: string }> }>())`, `parameter of type '"this library needs mail.to"'`],
    [`shop.use(needs<{ url: Mail }>())`, `parameter of type '"this library needs a namespace for url"'`],
    [
      `shop.use(needs<{ mail: Namespace<{ from: number }> }>())`,
      `parameter of type '"this library needs another type for mail.from"'`,
    ],
    [
      `shop.use(needs<{ options: { size: number; table: string; label?: string } }>())`,
      `parameter of type '"this library needs another type for options: options.table is missing"'`,
    ],
    [
      `shop.use(needs<{ options: { retry: { delay: string } } }>())`,
      `parameter of type '"this library needs another type for options.retry.delay"'`,
    ],
    [
      `createRegistry().registerValue('mail', { to: 'a' }).use(needs<{ mail: Mail }>())`,
      `parameter of type '"this library needs mail.from"'`,
    ],
  ],
  'a name is taken': [
    [`registry.registerValue('url', 'postgres:')`, 'url is already registered: use override()'],
    [`registry.registerValue('name', 'shop')`, `'"name"'`, 'this name is reserved for a member of the container'],
  ],
};

/** Compiles one statement a line after the wiring, and gives the messages for each. */
function errorsOf(statements) {
  const file = fileURLToPath(new URL('mistakes.ts', import.meta.url));
  const options = { strict: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext, lib: ['lib.esnext.d.ts'] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  const text = `${WIRING}${statements.join(';\n')}`;
  host.readFile = (name) => (name === file ? text : readFile(name));
  const program = ts.createProgram([file], options, host);

  const errors = new Map(statements.map((statement) => [statement, []]));
  for (const { file, start, messageText } of program.getSemanticDiagnostics()) {
    const message = ts.flattenDiagnosticMessageText(messageText, '\n');
    const statement = statements[file.getLineAndCharacterOfPosition(start).line - WIRING.split('\n').length + 1];
    if (!statement) throw new Error(`The wiring does not compile: ${message}`);
    errors.get(statement).push(message);
  }
  return errors;
}

describe('compile errors', () => {
  let errors;

  before(function () {
    this.timeout(120_000);
    errors = errorsOf(Object.values(MISTAKES).flatMap((ways) => ways.map(([statement]) => statement)));
  });

  for (const [kind, ways] of Object.entries(MISTAKES)) {
    describe(`name what is at fault when ${kind}`, () => {
      for (const [statement, ...words] of ways) {
        it(statement, () => {
          expect(errors.get(statement)).to.have.lengthOf(1);
          const [message] = errors.get(statement);
          for (const each of words) expect(message).to.include(each);
          expect(message).not.to.include('No overload matches');
        });
      }
    });
  }
});
