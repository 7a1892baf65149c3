/** How long a service lives, which gives it its colour. */
export type Tone = 'shared' | 'scoped' | 'fresh' | 'value' | 'missing';

export function toneOf(model: string): Tone {
  if (model === 'value' || model === 'missing') return model;
  if (model === 'removed') return 'value';
  if (/^(scoped|scopeValue|threaded)/.test(model)) return 'scoped';
  return model.startsWith('prototype') ? 'fresh' : 'shared';
}
