import { createRegistry, PipelineElement, scopeValue } from '@needle/core';
import { expect } from 'chai';
import sinon from 'sinon';
import { expectThrow } from './support/failures.js';
import { resource } from './support/resource.js';

describe('fork', () => {
  it('has the same definitions and none of the instances', async () => {
    const registry = createRegistry({ name: 'app', defaults: { tags: ['t'] } })
      .register('plain', () => ({}))
      .registerAsync('later', async () => ({}))
      .register('user', scopeValue())
      .registerValue('value', {});
    await registry.start();
    const built = registry.plain;
    const fork = registry.fork();
    expect([fork.name, fork.keys(), fork.defaults]).to.eql(['app', registry.keys(), { tags: ['t'] }]);
    expect(fork.plain).to.equal(fork.plain).and.not.equal(built);
    expect(fork.value).to.equal(registry.value);
    expect(fork.createScope({ user: 1 }).user).to.equal(1);
    expectThrow(() => fork.later, 'NOT_READY');
    expect((await fork.start()).later).not.to.equal(registry.later);
  });

  it('passes an override to singletons, and to nobody else', () => {
    const registry = createRegistry()
      .register('mailer', () => 'real')
      .register('signup', (c) => c.mailer);
    const [one, two] = ['one', 'two'].map((mailer) => registry.fork().registerValue('mailer', mailer));
    registry.registerValue('late', 1);
    expect([one.signup, two.signup, registry.signup, one.knows('late')]).to.eql(['one', 'two', 'real', false]);
  });

  it('copies namespaces, filled or not, with what was added to them', () => {
    const fill = (ns) => ns.register('seen', (c) => ({ label: c.label }));
    const registry = createRegistry().registerValue('label', 'real').namespace('lazy', fill).namespace('used', fill);
    registry.used.registerValue('added', 1).seen;
    const fork = registry.fork().registerValue('label', 'fake');
    fork.used.registerValue('added', 2);
    expect([fork.lazy.seen.label, fork.used.seen.label, fork.used.added]).to.eql(['fake', 'fake', 2]);
    expect([registry.lazy.seen.label, registry.used.seen.label, registry.used.added]).to.eql(['real', 'real', 1]);
    expect(fork.used.parent).to.equal(fork);
  });

  it('copies pipelines, with elements of its own', () => {
    class Counting extends PipelineElement {
      count = 0;
      call(container, point) {
        return [++this.count, this.options.label, this.next(container, point)];
      }
    }
    const registry = createRegistry().register('a', () => 'a');
    registry.pipeline('a').add(Counting, { priority: 150, label: 'given' });
    registry.a;
    expect([registry.fork().a, registry.a]).to.eql([
      [1, 'given', 'a'],
      [2, 'given', 'a'],
    ]);
  });

  it('has its own tables of models and elements', () => {
    const registry = createRegistry();
    registry.serviceModels.set('before', []);
    const fork = registry.fork();
    fork.serviceModels.set('after', []);
    fork.pipelineElements.set('after', PipelineElement);
    expect([fork.serviceModels.has('before'), registry.serviceModels.has('after')]).to.eql([true, false]);
    expect(registry.pipelineElements.has('after')).to.equal(false);
  });

  it('counts its plugins as installed', () => {
    const plugin = { pluginName: 'p', registerServices: sinon.fake((c) => c.registerValue('a', 1)) };
    expect(createRegistry().use(plugin).fork().use(plugin).a).to.equal(1);
    expect(plugin.registerServices.callCount).to.equal(1);
  });

  it('of a child shares the parent', () => {
    const parent = createRegistry().register('shared', () => ({}));
    const fork = createRegistry({ parent }).fork();
    expect(fork.parent).to.equal(parent);
    expect(fork.shared).to.equal(parent.shared);
  });

  it('is disposed apart from its original', async () => {
    const closed = [];
    const registry = createRegistry()
      .registerValue('label', 'original')
      .namespace('inner', (ns) => ns.register('a', (c) => resource(closed, c.label)));
    const kept = registry.inner.a;
    const fork = registry.fork().registerValue('label', 'fork');
    fork.inner.a;
    await fork.dispose();
    expect(closed).to.eql(['fork']);
    expect(registry.inner.a).to.equal(kept);
  });
});
