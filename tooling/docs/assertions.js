import ts from 'typescript';

const marker = /^\/\/\s*=>(.*)$/;

/** The tokens of a syntax tree that are followed by a `// =>` comment, or have one above them. */
function markedTokens(node, source, found = new Map()) {
  const children = node.getChildren(source);
  for (const child of children) markedTokens(child, source, found);
  if (!ts.isToken(node)) return found;
  const above = ts.getLeadingCommentRanges(source.text, node.pos) ?? [];
  const behind = ts.getTrailingCommentRanges(source.text, node.end) ?? [];
  for (const comment of [...above, ...behind]) {
    const literal = marker.exec(source.text.slice(comment.pos, comment.end))?.[1];
    if (literal !== undefined) found.set(comment.pos, { token: node, comment, literal });
  }
  return found;
}

/**
 * Turns each `expression; // => literal` into a call of the `sampleEquals` that `preload.js` defines, and moves no line.
 * Also gives the lines of those `assertions`, and of `strays`: such comments anywhere else, which would check nothing.
 */
export function withAssertions(text, firstLine) {
  const source = ts.createSourceFile('sample.ts', text, ts.ScriptTarget.Latest, true);
  const assertions = [];
  const strays = [];
  const edits = [];
  for (const { token, comment, literal } of markedTokens(source, source).values()) {
    const line = firstLine + source.getLineAndCharacterOfPosition(comment.pos).line;
    const statement = token.parent;
    if (!ts.isExpressionStatement(statement) || statement.end > comment.pos || !literal.trim()) {
      strays.push(line);
      continue;
    }
    assertions.push(line);
    edits.push({ from: statement.getStart(), to: statement.getStart(), text: `sampleEquals(${line}, (` });
    edits.push({ from: statement.expression.end, to: comment.end, text: `), (${literal}));` });
  }
  const code = edits
    .sort((a, b) => b.from - a.from)
    .reduce((rest, edit) => rest.slice(0, edit.from) + edit.text + rest.slice(edit.to), text);
  return { code, assertions, strays };
}
