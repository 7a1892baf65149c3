import * as React from 'react';

// When React renders a new <Scope> a second time, only its position shows that it is not a sibling with equal values. No
// public API tells that position, so this file reads the fiber of a class component, as React 18 and 19 keep it.

interface Fiber {
  key: string | null;
  index: number;
  return: Fiber | null;
  stateNode: unknown;
}

/** Where a component stands. */
export interface Position {
  /** The key or index of each step up to its root. */
  path?: string;
  root?: unknown;
}

/** Renders its children, and first writes its position to `owner`. */
export class Locator extends React.Component<{ owner: Position; children?: React.ReactNode }> {
  declare _reactInternals: Fiber;

  override render(): React.ReactNode {
    const steps = [];
    let fiber = this._reactInternals;
    for (; fiber.return; fiber = fiber.return) steps.push(fiber.key ?? fiber.index);
    this.props.owner.path = JSON.stringify(steps);
    // A server keeps no tree, and resumes a render where it stopped. There each component counts as a root of its own.
    this.props.owner.root = fiber.stateNode ?? fiber;
    return this.props.children;
  }
}
