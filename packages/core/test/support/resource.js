/** An object that appends `name` to `closed` when it is disposed. */
export const resource = (closed, name, fields) => ({ ...fields, [Symbol.dispose]: () => closed.push(name) });
