import type { Severity } from '../level.js';
import { hasFiles, nodeModule, parse, processId } from '../node-modules.js';
import { Field } from '../options/field.js';
import type { Redaction, Secrets } from '../secrets/secrets.js';
import { toText } from '../values/to-text.js';
import { GENEROUS } from '../values/walk.js';
import { callerOf, type Caller } from './caller.js';
import { dateFormatter } from './date.js';
import type { Entry, Layout } from './entry.js';
import { escapeControls } from './escape.js';
import { fieldsAsText } from './fields.js';
import { parsePattern, type Letter } from './pattern.js';

type Part = (entry: Entry, caller: Caller) => string;

const CALLER_LETTERS = 'FLMl';
const NO_CALLER: Caller = { file: '', line: '', column: '', functionName: '' };

export interface TextLayoutOptions {
  name: string;
  level: Severity;
  messageFormat: string;
  dateFormat: string | undefined;
  redaction: Redaction;
}

/** The layout for one level of one logger. All that is the same on each of its lines is worked out here, once. */
export function textLayout(options: TextLayoutOptions): Layout {
  const tokens = parsePattern(options.messageFormat, (problem) => new Field(null).refuse(`The format ${problem}`));
  const needsCaller = tokens.some((token) => typeof token !== 'string' && CALLER_LETTERS.includes(token.letter));
  const meanings = meaningsFor(options);
  const steps: { before: string; part: Part; fit: (text: string) => string }[] = [];
  let fixed = '';
  for (const token of tokens) {
    if (typeof token === 'string') {
      fixed += token;
      continue;
    }
    const meaning = token.letter === 'm' ? messagePart(token.fit, options.redaction) : meanings[token.letter];
    if (typeof meaning === 'string') {
      fixed += token.fit(meaning);
    } else {
      steps.push({ before: fixed, part: meaning, fit: token.letter === 'm' ? (text) => text : token.fit });
      fixed = '';
    }
  }
  const end = fixed.endsWith('\n') ? fixed : `${fixed}\n`;

  return (entry) => {
    const caller = needsCaller ? callerOf(entry.method) : NO_CALLER;
    let line = '';
    for (const { before, part, fit } of steps) line += before + fit(part(entry, caller));
    return line + end;
  };
}

/** The message and its details, and then the fields, which the width and precision of `%m` do not apply to. */
function messagePart(fit: (text: string) => string, redaction: Redaction): Part {
  const show = (value: unknown, secrets: Secrets): string =>
    typeof value === 'string' ? secrets.hideInText(value) : toText(value, GENEROUS, secrets);
  function render({ message, details, fields }: Entry, secrets: Secrets): string {
    let text = typeof message === 'string' ? secrets.hideInMessage(message) : show(message, secrets);
    for (const detail of details) text += ` ${show(detail, secrets)}`;
    text = escapeControls(text);
    return fields ? `${text}\n${fieldsAsText(fields, secrets)}` : text;
  }
  return (entry) => {
    const text = redaction.apply(entry, render);
    if (!entry.fields) return fit(text);
    // Line ends have been escaped, so this is the one between the two.
    const end = text.lastIndexOf('\n');
    return fit(text.slice(0, end)) + text.slice(end + 1);
  };
}

function meaningsFor({ name, level, dateFormat }: TextLayoutOptions): Record<Exclude<Letter, 'm'>, string | Part> {
  const formatDate = dateFormatter(dateFormat);
  return {
    c: escapeControls(name.slice(name.lastIndexOf('.') + 1)),
    C: escapeControls(name),
    d: ({ time }) => formatDate(time),
    p: level.toUpperCase(),
    F: (_, { file }) => escapeControls(file),
    L: (_, { line }) => line,
    M: (_, { functionName }) => escapeControls(functionName),
    l: (_, { file, line, column }) => escapeControls(`${file}:${line}:${column}`),
    get t() {
      return String(nodeModule('worker_threads')?.threadId ?? 0);
    },
    P: hasFiles ? escapeControls(parse(process.argv[1] ?? process.argv0).name) : '',
    $: String(processId()),
    n: '\n',
    '%': '%',
  };
}
