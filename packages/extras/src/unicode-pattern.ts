/** Returns a function that returns a global pattern. As a literal, its Unicode classes would be expanded at each import. */
export function unicodePattern({ raw }: TemplateStringsArray): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(raw[0]!, 'gu'));
}
