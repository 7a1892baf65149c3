import { createRegistry, mount } from '@needle/core';
import { evict, redefine, refresh, unregister } from '@needle/refresh';
import { expect } from 'chai';
import { createJournal } from './support/journal.js';
import { rejectionOf, settle } from './support/waiting.js';

describe('what redefine refuses', () => {
  let app;
  beforeEach(() => (app = createRegistry().use(refresh()).registerValue('n', 1)));

  async function expectRefusal(container, block, message) {
    const error = await rejectionOf(redefine(container, block));
    expect(error.code).to.equal('INVALID_CONFIGURATION');
    expect(error.message).to.include(message);
  }

  it('refuses a new model, and forgets it with the rest of the block', async () => {
    const models = [...app.serviceModels.keys()];
    const block = (draft) => draft.registerValue('n', 2).serviceModels.set('mine', ['singleton']);
    await expectRefusal(app, block, 'cannot add a model or an element');
    expect([[...app.serviceModels.keys()], app.n]).to.eql([models, 1]);
  });

  it('refuses other options for a plugin, and compares plain data by value', async () => {
    const plugin = (pluginOptions) => ({ pluginName: 'mail', pluginOptions, registerServices() {} });
    app.use(plugin({ hosts: ['a'], tls: { on: true } }));
    await redefine(app, (draft) => draft.use(plugin({ hosts: ['a'], tls: { on: true } })));
    for (const options of [{ hosts: ['a', 'b'], tls: { on: true } }, { hosts: ['a'], tls: { on: false } }, {}]) {
      await expectRefusal(app, (draft) => draft.use(plugin(options)), 'give the plugin "mail" other options');
    }
  });

  it('refuses a change to a container above its own', async () => {
    const child = createRegistry({ parent: app });
    await expectRefusal(child, () => app.registerValue('n', 2), 'can change only its own container');
    await expectRefusal(child, (draft) => unregister(draft, 'n'), 'it is inherited');
    expect(app.n).to.equal(1);
  });

  it('refuses to remove a built-in value', () =>
    expectRefusal(app, (draft) => unregister(draft, 'serviceModels'), 'it is built in'));

  it('refuses to evict what is no multiton', async () => {
    expect((await rejectionOf(evict(app, 'n'))).message).to.include('only a multiton');
  });
});

describe('a namespace in a draft', () => {
  it('is closed when a plain service takes its name, and stays if that is refused', async () => {
    const journal = createJournal();
    const app = createRegistry()
      .use(refresh())
      .namespace('mail', (mail) => mail.register('smtp', () => journal.open('smtp')));
    const { smtp } = app.mail;
    const block = (draft) => draft.registerValue('mail', 'off');
    await rejectionOf(redefine(app, (draft) => block(draft).register('bad', () => JSON.parse('{'), { eager: true })));
    expect(app.mail.smtp).to.equal(smtp);
    await redefine(app, block);
    await settle();
    expect([app.mail, journal.take()]).to.eql(['off', ['open smtp 1', 'close smtp 1']]);
  });

  it('changes nothing if a module cannot export what it lists', async () => {
    const app = createRegistry().use(refresh());
    const library = {
      publicServices: ['zebra'],
      registerServices: (c) => c.registerValue('a', 1).registerValue('b', 2),
    };
    const error = await rejectionOf(redefine(app, (draft) => draft.use(mount('lib', library))));
    expect(error.message).to.include('cannot export "zebra"').and.include('It has: a, b.');
    expect(app.knows('lib')).to.equal(false);
  });
});
