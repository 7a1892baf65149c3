const STATEMENT = /^\s*(?:select|insert|update|delete|replace|with|create|alter|set|grant|call)\s/i;
const LITERAL = /'((?:[^'\\]|\\[^]|'')*)'/g;

/** Whether a member of an error is the statement that failed. */
export const isStatement = (key: string, text: string): boolean =>
  key === 'sql' || (key === 'query' && STATEMENT.test(text));

/** Replaces the string literals of a statement. MySQL's clients and Sequelize write a query's values into its text. */
export function hideLiterals(sql: string, mask: (literal: string) => string): string {
  const hidden = sql.replace(LITERAL, (_, literal: string) => mask(literal));
  // Dialects differ on backslashes, and a comment may hold a quote. If one is left over, the pairs cannot be trusted.
  const first = sql.indexOf("'");
  return hidden.includes("'") ? sql.slice(0, first) + mask(sql.slice(first + 1)) : hidden;
}
