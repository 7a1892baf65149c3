// A design describes a small project as data. An edit is a function from one design to the next.
import fc from 'fast-check';
import { DECLARATIONS, FORMS, ROUTES } from './render.js';

const small = fc.nat(7);
const picks = fc.array(small, { maxLength: 2 });
const oneOf = (table) => fc.constantFrom(...Object.keys(table));

/** `uses` and `needs` pick among the declarations and the services before it, so that every design is a valid program. */
const declaration = fc.record({
  kind: oneOf(DECLARATIONS),
  file: fc.nat(2),
  text: small,
  uses: picks,
  route: oneOf(ROUTES),
});
const service = fc.record({
  form: oneOf(FORMS),
  place: fc.nat(2),
  text: small,
  uses: fc.array(small, { minLength: 1, maxLength: 2 }),
  needs: picks,
  route: oneOf(ROUTES),
});

export const design = fc
  .record({
    declarations: fc.array(declaration, { minLength: 4, maxLength: 8 }),
    services: fc.array(service, { minLength: 3, maxLength: 7 }),
  })
  .map((lists) => ({
    ...lists,
    names: ['a', 'b', 'c'],
    facade: 0,
    services: lists.services.map((each, id) => ({ ...each, id })),
  }));

const change = (list, field, value) =>
  fc.record({ list: fc.constant(list), index: fc.nat(7), field: fc.constant(field), value });

export const edit = fc.oneof(
  { weight: 5, arbitrary: change('declarations', 'text', small) },
  { weight: 3, arbitrary: change('services', 'text', small) },
  change('declarations', 'kind', oneOf(DECLARATIONS)),
  change('declarations', 'uses', picks),
  change('declarations', 'file', fc.nat(2)),
  change('services', 'form', oneOf(FORMS)),
  change('services', 'needs', picks),
  change('services', 'route', oneOf(ROUTES)),
  fc.record({ add: service }),
  fc.record({ remove: small }),
  fc.record({ rename: fc.nat(2) }),
  fc.record({ facade: small }),
);

export function applyEdit(before, { list, index, field, value, add, remove, rename, facade }) {
  const after = structuredClone(before);
  const { services, names } = after;
  if (list && after[list].length) after[list][index % after[list].length][field] = value;
  if (add) services.push({ ...add, id: Math.max(-1, ...services.map(({ id }) => id)) + 1 });
  if (remove !== undefined) services.splice(remove % services.length, 1);
  if (rename !== undefined) names[rename] += 'x';
  if (facade !== undefined) after.facade = facade;
  return after;
}
