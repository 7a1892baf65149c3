// An error's message may quote a password, so it reaches the page only with every known value taken out.
import type { Container, NeedleError } from '@needle/core';
import { instancesOf, type ServiceInstance } from '@needle/core/plugin';
import { explain } from '../explain.js';
import type { Failure } from '../page/snapshot.js';
import { textsHeldBy } from './held-texts.js';

const LONGEST_MESSAGE = 1000;
const HIDDEN = '[hidden]';

/** What looks like a secret, though no service holds it. */
const SECRET_SHAPES = [
  /(?<=\w:\/\/)[^\s/]+(?=@)/g,
  /(?<=\b(?:bearer|basic) )[\w+/=.~-]{8,}/gi,
  /(?<=(?:pass(?:word|wd|phrase)?|pwd|secret|token|key|signature|credentials?)["']? ?[:=] ?)(?:"[^"]*"|'[^']*'|[^\s&;,]+)/gi,
];

const isWordCharacter = (character = ''): boolean => /[a-z\d]/i.test(character);

/** Where a value stands in a message. A short one counts only as a whole word, or little would be left to read. */
function* placesOf(text: string, message: string): Generator<[from: number, to: number]> {
  if (text.length < 3) return;
  for (let from = -1; (from = message.indexOf(text, from + 1)) >= 0;) {
    const to = from + text.length;
    if (text.length >= 6 || !(isWordCharacter(message[from - 1]) || isWordCharacter(message[to]))) yield [from, to];
  }
}

/** A value as a message may write it. */
const spellingsOf = (text: string): Set<string> =>
  new Set([text, text.trim(), text.toLowerCase(), text.toUpperCase(), JSON.stringify(text).slice(1, -1)]);

/** All places are found before any is replaced, since values may overlap. */
function withoutValues(message: string, texts: Set<string>): string {
  const isHidden = new Uint8Array(message.length);
  for (const text of texts) {
    for (const spelling of spellingsOf(text)) {
      for (const [from, to] of placesOf(spelling, message)) isHidden.fill(1, from, to);
    }
  }
  for (const shape of SECRET_SHAPES) {
    for (const { index, 0: found } of message.matchAll(shape)) isHidden.fill(1, index, index + found.length);
  }
  const shown = message.slice(0, LONGEST_MESSAGE).split('');
  const text = shown.map((each, at) => (!isHidden[at] ? each : isHidden[at - 1] ? '' : HIDDEN)).join('');
  return message.length > LONGEST_MESSAGE ? `${text}...` : text;
}

const instancesSeenFrom = (container: Container | undefined): ServiceInstance[] =>
  container ? [...instancesOf(container), ...instancesSeenFrom(container.parent)] : [];

/** The page shows the path by itself. */
const PATH_IN_WORDS = /^Could not build ".*?"(?: \(.*?\))?\. /;

/** Gives a function that describes errors. `others` are instances that the registry may not hold, such as refused ones. */
export function failuresIn(registry: Container, others: ServiceInstance[] = []): (error: unknown) => Failure {
  const instances = [...instancesSeenFrom(registry), ...others];
  const texts = textsHeldBy([globalThis.process?.env, ...instances.flatMap(({ value, args }) => [value, args])]);
  return (error) => {
    const { name, code, path } = Object(error) as Partial<NeedleError>;
    return {
      kind: [code, name].find((each) => typeof each === 'string' && /^\w{1,60}$/.test(each)),
      path: name === 'NeedleError' && Array.isArray(path) ? path.map(String) : [],
      message: texts ? withoutValues(explain(error).replace(PATH_IN_WORDS, ''), texts) : HIDDEN,
    };
  };
}
