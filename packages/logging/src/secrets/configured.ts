import type { Container, ServicePoint } from '@needle/core';
import { instancesOf, on, type ServiceInstance } from '@needle/core/plugin';
import { findSecrets, type IsSecret, spellingsOf } from '@needle/internal';
import { holdsData } from '../values/machinery.js';

const NAMES_CONFIGURATION = /config|settings|options|^env/i;
/** Rotated secrets stay, since an error may still quote one. Beyond this many, the oldest go. */
const MOST_SECRETS = 500;
/** Under a key such as `tokenLimit`, this is a setting. */
const SMALL_NUMBER = /^\d{1,6}$/;
/** A password such as `admin` is also a word of ordinary messages. */
const SHORT_WORD = /^[a-z]{1,8}$/i;

/** The secrets in a registry's configuration, also in a version that a refresh refused. */
export class ConfiguredSecrets {
  readonly all = new Set<string>();
  /** Configuration is searched when the next line is written, so that building it costs no more than before. */
  readonly #unread = new Set<ServiceInstance>();
  #pattern: RegExp | undefined;

  constructor(
    container: Container,
    private readonly isSecret: IsSecret,
  ) {
    const note = (instance: ServiceInstance): void => {
      if (!instance.args?.length && this.#isConfiguration(instance.point)) this.#unread.add(instance);
    };
    for (let each: Container | undefined = container; each; each = each.parent) instancesOf(each).forEach(note);
    on(container, 'instanceAdded', note);
    on(container, 'instanceRemoved', (instance) => this.#unread.has(instance) && this.#read(instance));
  }

  /** Whether a line may quote one of the secrets. An error may have cut or changed it, so that always may. */
  mayBeIn(line: string, hasError: boolean): boolean {
    if (this.#unread.size > 0) for (const each of this.#unread) if (each.status !== 'building') this.#read(each);
    return hasError ? this.all.size > 0 : this.#pattern !== undefined && this.#pattern.test(line);
  }

  #isConfiguration({ kind, name, options }: ServicePoint): boolean {
    if (options.builtIn) return false;
    const text = String(name);
    return kind === 'value' || 'tracked' in options || NAMES_CONFIGURATION.test(text) || this.isSecret(text);
  }

  #read(instance: ServiceInstance): void {
    const { all, isSecret } = this;
    const { point, value } = instance;
    this.#unread.delete(instance);
    const search = { isSecret, most: 10_000, classDepth: 1, mayEnter: holdsData };
    // The name of a service such as `tokenStore` does not make all that it holds a secret.
    const name = typeof value === 'string' || /^(secrets|credentials)$/.test(String(point.name)) ? point.name : '';
    const { secrets } = findSecrets({ [name]: value }, search);
    if (secrets.length === 0) return;

    for (const secret of secrets) {
      all.delete(secret);
      if (!SMALL_NUMBER.test(secret)) all.add(secret);
    }
    for (const oldest of all) if (all.size > MOST_SECRETS) all.delete(oldest);
    const starts = [...all].flatMap((secret) => (SHORT_WORD.test(secret) ? [] : spellingsOf(secret.slice(0, 40))));
    const alternatives = starts.map((start) => start.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
    this.#pattern = alternatives.length > 0 ? new RegExp(alternatives.join('|')) : undefined;
  }
}
