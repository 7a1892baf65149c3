import type { Graph } from '@needle/core';
import { refuse } from '../refuse.js';

/** In a pattern `*` is a wildcard, and the name of a namespace covers all that is in it. */
function matcherOf(pattern: string): RegExp {
  const parts = pattern.split('*').map((part) => part.replace(/[\\^$.+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`^${parts.join('.*')}($|\\.)`, 's');
}

/** The graph without the services that match a pattern. */
export function hide({ nodes, edges }: Graph, patterns: string[]): Graph {
  const matchers = patterns.map((pattern) => {
    const matcher = matcherOf(pattern);
    return nodes.some((node) => matcher.test(node.fullName))
      ? matcher
      : refuse(`--hide "${pattern}" matches no service.`);
  });
  const isShown = (fullName: string): boolean => !matchers.some((matcher) => matcher.test(fullName));
  return {
    nodes: nodes.filter((node) => isShown(node.fullName)),
    edges: edges.filter((edge) => isShown(edge.from) && isShown(edge.to)),
  };
}
