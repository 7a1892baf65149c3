// V8 folds a module's own `const` bindings into optimized code. At each use of a function or class declaration, or of
// anything exported, it loads the binding and compares it. This plugin turns the latter into the former in core's chunk.
// Nothing is hoisted then, so a module's own statements may call only the functions that stand before them. Arrow
// functions would be shorter, but take Node a fifth longer to load.
import MagicString from 'magic-string';

export const constantBindings = {
  name: 'constant-bindings',
  renderChunk(code, { isEntry }) {
    if (isEntry) return null;
    const text = new MagicString(code);
    for (const node of this.parse(code).body) {
      if ((node.type === 'FunctionDeclaration' && !node.async) || node.type === 'ClassDeclaration') {
        text
          .prependRight(node.start, `const ${node.id.name} = `)
          .remove(node.id.start, node.id.end)
          .appendLeft(node.end, ';\n');
      } else if (node.type === 'ExportNamedDeclaration') {
        const copies = node.specifiers.map(({ local }) => `const ${local.name}$exported = ${local.name};\n`);
        const names = node.specifiers.map(({ local, exported }) => `${local.name}$exported as ${exported.name}`);
        text.overwrite(node.start, node.end, `${copies.join('')}export { ${names.join(', ')} };`);
      }
    }
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
  },
};
