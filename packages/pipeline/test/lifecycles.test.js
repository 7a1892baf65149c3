import { createRegistry, PipelineElement } from '@needle/core';
import { lifecycles } from '@needle/pipeline';
import { expect } from 'chai';

describe('lifecycles()', () => {
  it('orders the standard elements by priority, however they are listed', () => {
    const registry = createRegistry().use(lifecycles());
    registry.register('a', () => ({}), { pipeline: ['initialize', 'deferred', 'multiton'] });
    registry.register('b', () => ({}), { model: 'threaded' });
    const priorities = (name) => registry.pipeline(name).elements.map((each) => `${each.name} ${each.priority}`);
    expect(priorities('a')).to.deep.equal(['multiton 100', 'deferred 50', 'initialize -100']);
    expect(priorities('b')).to.deep.equal(['threaded 100']);
  });

  it('leaves what the application has put under a standard name', () => {
    class Own extends PipelineElement {}
    const registry = createRegistry();
    registry.pipelineElements.set('deferred', Own);
    registry.use(lifecycles()).register('a', () => ({}), { model: 'prototype_deferred' });
    expect(registry.pipeline('a').get('deferred')).to.be.instanceOf(Own);
  });

  it('can be used twice, and reaches no other registry', () => {
    const registry = createRegistry().use(lifecycles()).use(lifecycles());
    expect(registry.serviceModels.has('multiton')).to.equal(true);
    expect(() => createRegistry().register('a', () => ({}), { model: 'multiton' })).to.throw('@needle/pipeline');
  });
});
