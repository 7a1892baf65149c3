// V8 folds a module's own `const` bindings into optimized code. At each use of a function or class declaration, or of
// anything exported, it loads the binding and compares it. This plugin turns the latter into the former in core's chunk.
// Nothing is hoisted then, so a module's own statements may call only the functions that stand before them.
import MagicString from 'magic-string';

/** Whether a function's own `this` or `arguments` is used in `node`. */
const usesThis = (node) =>
  Object.values(node).some(
    (child) =>
      Object(child) === child &&
      (child.type === 'ThisExpression' ||
        child.name === 'arguments' ||
        (!/^(Function|Class)/.test(child.type) && usesThis(child))),
  );

export const constantBindings = {
  name: 'constant-bindings',
  renderChunk(code, { isEntry }) {
    if (isEntry) return null;
    const text = new MagicString(code);
    for (const node of this.parse(code).body) {
      const { type, start, end, id, body } = node;
      const isFunction = type === 'FunctionDeclaration' && !node.async && !node.generator;
      if (isFunction && !usesThis(node)) {
        // An arrow function is the shorter, also after a user's minifier.
        text
          .overwrite(start, id.end, `const ${id.name} = `)
          .appendLeft(body.start, '=> ')
          .appendLeft(end, ';\n');
      } else if (isFunction || type === 'ClassDeclaration') {
        text.prependRight(start, `const ${id.name} = `).remove(id.start, id.end).appendLeft(end, ';\n');
      } else if (type === 'ExportNamedDeclaration') {
        const copies = node.specifiers.map(({ local }) => `const ${local.name}$exported = ${local.name};\n`);
        const names = node.specifiers.map(({ local, exported }) => `${local.name}$exported as ${exported.name}`);
        text.overwrite(start, end, `${copies.join('')}export { ${names.join(', ')} };`);
      }
    }
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
  },
};
