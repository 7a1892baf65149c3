import type { Graph } from '@needle/core';
import type { Build, Running, Span } from '../src/page/snapshot.js';
import { type Child, html, link, note, row } from './elements.js';
import { failureOf, outcomeOf } from './outcomes.js';
import { counted, duration } from './words.js';

/** An element that covers a part of its parent, which stands for the span `whole`. */
function bar(kind: string, [from, to]: Span, whole: Span, parts: Child[] = []): HTMLElement {
  const element = html('div', { class: kind }, parts);
  const share = (ms: number): string => `${(100 * ms) / Math.max(whole[1] - whole[0], 0.001)}%`;
  Object.assign(element.style, { left: share(from - whole[0]), width: share(to - from) });
  return element;
}

function timeline(builds: Build[], now: number): HTMLElement {
  const spanOf = ({ at, ms }: Build): Span => [at, ms === undefined ? now : at + ms];
  const whole: Span = [builds[0]!.at, builds.reduce((last, each) => Math.max(last, spanOf(each)[1]), 0)];
  const rows = builds.map((build) => {
    const span = spanOf(build);
    const [state, kind] = build.failed ? ['failed', 'bar bad'] : build.ms === undefined ? ['building', 'bar open'] : [];
    const remark = build.absent ? 'absent' : state;
    const parts = build.own.map((part) => bar('own', part, span));
    return row(
      [link(build.fullName), remark && html('small', {}, [` ${remark}`])],
      [duration(build.own.reduce((sum, [from, to]) => sum + to - from, 0))],
      [duration(span[1] - span[0])],
      [bar(kind ?? 'bar', span, whole, parts)],
    );
  });
  const titles = ['Service', 'Own time', 'In all', ''].map((title) => html('th', {}, [title]));
  return html('table', { class: 'timeline' }, [html('tr', {}, titles), ...rows]);
}

export function startUpOf({ start, builds, at }: Running, { nodes }: Graph): Child[] {
  const heading = html('h2', {}, ['Start-up', ...(start ? outcomeOf(start, 'done') : [])]);
  if (start || builds.length > 0) {
    return [
      heading,
      start?.failure && failureOf(start.failure),
      note(
        `${counted(builds.length, 'service')}, in the order that they began. A bar is pale while its service waits for another.`,
      ),
      builds.length > 0 && timeline(builds, at),
    ];
  }
  const timed = nodes.flatMap(({ fullName, buildTime }) =>
    buildTime === undefined ? [] : row([link(fullName)], [duration(buildTime)], []),
  );
  return [
    heading,
    note('No build has been seen. For a timeline, call inspector() before start().'),
    html('table', {}, timed),
  ];
}
