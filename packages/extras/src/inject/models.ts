import type { Container, ElementSpec } from '@needle/core';
import { Inject } from './element.js';

type Elements = readonly ElementSpec[];

/** Each model's `_inject` form. Registries share the standard models, so making their forms once spares each the cost. */
const forms = new WeakMap<Elements, { of: string; name: string; elements: Elements }>();

/** Adds the `inject` element, and a form of each model that has it. What the application put under these names stays. */
export function addInjectModels({ pipelineElements, serviceModels }: Container): void {
  if (!pipelineElements.has('inject')) pipelineElements.set('inject', Inject);
  for (const [name, elements] of [...serviceModels]) {
    let form = forms.get(elements);
    if (form?.of !== name) {
      if (elements.includes('inject')) continue;
      form = { of: name, name: `${name}_inject`, elements: Object.freeze([...elements, 'inject']) };
      if (Object.isFrozen(elements)) forms.set(elements, form);
    }
    if (!serviceModels.has(form.name)) serviceModels.set(form.name, form.elements);
  }
}
