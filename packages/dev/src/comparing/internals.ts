import { type Runtime, Session } from 'node:inspector';

/** The variables of one scope that a function has captured. */
export type Scope = Record<string, unknown>;

const BOX = 'needle.dev.box';
const WANTED = /^#|^\[\[(Scopes|TargetFunction|BoundThis|BoundArgs|Entries)\]\]$/;

/** Values pass between the program and the inspector through this object. */
const box: { value?: unknown } = {};
let connection: { session: Session; boxId: string } | undefined;

/** A session in the same thread answers before `post` returns. It opens no port. */
function post<T>(session: Session, method: string, parameters: object): T {
  let outcome: [Error | null, unknown];
  session.post(method, parameters, (error, result) => (outcome = [error, result]));
  if (outcome![0]) throw outcome![0];
  return outcome![1] as T;
}

function connect(): NonNullable<typeof connection> {
  const session = new Session();
  session.connect();
  Reflect.set(globalThis, BOX, box);
  const { result } = post<Runtime.EvaluateReturnType>(session, 'Runtime.evaluate', {
    expression: `globalThis['${BOX}']`,
  });
  Reflect.deleteProperty(globalThis, BOX);
  return { session, boxId: result.objectId! };
}

/** What JavaScript hides of an object, and a debugger shows: private fields, and slots such as `[[Scopes]]`. */
export function internalsOf(object: object): [name: string, value: unknown][] {
  const { session, boxId } = (connection ??= connect());
  const onBox = (functionDeclaration: string, values: object[] = []): Runtime.CallFunctionOnReturnType =>
    post(session, 'Runtime.callFunctionOn', {
      objectId: boxId,
      objectGroup: BOX,
      functionDeclaration,
      arguments: values,
    });
  try {
    box.value = object;
    const { objectId } = onBox('function () { return this.value; }').result;
    type Properties = Record<string, Runtime.InternalPropertyDescriptor[] | undefined>;
    const { internalProperties = [], privateProperties = [] } = post<Properties>(session, 'Runtime.getProperties', {
      objectId,
      ownProperties: true,
      nonIndexedPropertiesOnly: true,
    });
    const wanted = [...internalProperties, ...privateProperties].filter(
      ({ name, value }) => value && WANTED.test(name),
    );
    if (!wanted.length) return [];
    onBox(
      'function (...values) { this.value = values; }',
      wanted.map(({ value }) => value!),
    );
    return wanted.map(({ name }, index) => [name, (box.value as unknown[])[index]]);
  } finally {
    box.value = undefined;
    post(session, 'Runtime.releaseObjectGroup', { objectGroup: BOX });
  }
}

/** The scopes in a function's internals, innermost first, without the global one. */
export function scopesIn(internals: [string, unknown][]): Scope[] {
  const scopes = internals.find(([name]) => name === '[[Scopes]]')?.[1] as ArrayLike<{ object: Scope }> | undefined;
  return Array.from(scopes ?? [], (scope) => scope.object).slice(0, -1);
}
