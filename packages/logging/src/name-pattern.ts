/** Matches dotted names. `*` stands for any text, and a pattern also covers every name below one that it matches. */
export function compileNamePattern(pattern: string): RegExp {
  const literals = pattern.split(/\*+/).map((literal) => literal.replace(/[\\^$.+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`^${literals.join('.*')}(?:\\.|$)`, 's');
}
