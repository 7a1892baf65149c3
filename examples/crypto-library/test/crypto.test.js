import { execFileSync } from 'node:child_process';
import { rejects } from 'node:assert/strict';
import { expect } from 'chai';
import { register_services } from 'needle-example-crypto';

/** The library asks so little of a container that a few lines can stand in for one. */
function servicesOf(hook) {
  const factories = {};
  const registrar = (prefix) => ({
    register: (name, factory) => (factories[prefix + name] = factory),
    namespace: (name, fill) => fill(registrar(`${prefix}${name}.`)),
  });
  hook(registrar(''));
  return factories;
}

describe('the crypto library', () => {
  const services = servicesOf(register_services);

  it('accepts the password that it hashed, and no other', async () => {
    const passwords = services['crypto.passwords']();
    const hash = await passwords.hash('café au lait');
    expect(await passwords.verify('café au lait'.normalize('NFD'), hash)).to.equal(true);
    expect(await passwords.verify('cafe au lait', hash)).to.equal(false);
    expect(await passwords.hash('café au lait')).not.to.equal(hash);
  });

  it('refuses a damaged hash', async () => {
    for (const hash of ['', 'salt:', 'ab:cd'])
      await rejects(services['crypto.passwords']().verify('x', hash), /stored hash/);
  });

  it('makes distinct tokens that fit in a cookie', () => {
    const tokens = Array.from({ length: 100 }, services['crypto.tokens']().create);
    expect(new Set(tokens).size).to.equal(100);
    for (const token of tokens) expect(token).to.match(/^[\w-]{43}$/);
  });

  it('loads an implementation only when its service is built', () => {
    const program = `
      import { createRequire } from 'node:module';
      import { basename } from 'node:path';
      import { register_services } from 'needle-example-crypto';
      const loaded = () => Object.keys(createRequire(import.meta.url).cache).map((file) => basename(file));
      const services = (${servicesOf})(register_services);
      const before = loaded();
      services['crypto.tokens']();
      console.log(JSON.stringify([before, loaded()]));`;
    const output = execFileSync(process.execPath, ['--input-type=module', '--eval', program], {
      cwd: new URL('..', import.meta.url),
    });
    expect(JSON.parse(output)).to.deep.equal([[], ['tokens.js']]);
  });
});
