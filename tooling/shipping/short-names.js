// A user's minifier must keep every property name. This plugin shortens those of core's own records in the built chunk,
// and drops its comments, which Node would otherwise scan at each start. The source map leads back to the source.
import { createHash } from 'node:crypto';
import { transform } from 'esbuild';

/** Names that only core reads and writes, and only on its own records. One that is not listed is left as it is. */
export const INTERNAL_NAMES = `
  absence accepts additions adopt advance asked asker attachment awaited buildingIn buildOutside builtAt cached
  changesSinceLayout claims classNames cleanUps clock close closeAll closed closedObjects complete constructing
  controller covers createPipeline definitions depth detach discardValue disposal draft earlierPeriods emit ended
  enqueue explain facades fail failure failures followed follows former hasLeftThread hasListeners hasReplaced held home
  hooks id isDirect isDisposing isGenuine isIdle isListed isProbing isRetired isSealed isStaged isStrict isSubclass
  isSuccessor isWaiting last lastUserId layout level library libraryMarks life limit lookup madeIn madePipeline
  makeIndirect materializeDependencies maySupply mode models names namesBelow namespaceViews node noteBuild onEmpty
  onEnd open openedAt operate origin outside overlapped own owner period plan plugins points previous progress proxies
  queue queuedAt rank readyValue recent refuse refuseExtension release reopen report restart route running seenBy
  setOpen settings shape shared shortLived slotCount slotIndex slots someDependency stack state stopIn stoppedAt table
  tables time transaction transactions tree uses View waiters waits walls watch whenStarted withLiveEdges work
`
  .trim()
  .split(/\s+/);

export const shortNames = {
  name: 'short-names',
  async renderChunk(source, { isEntry }) {
    if (isEntry) return null;
    const mangleProps = new RegExp(`^(${INTERNAL_NAMES.join('|')})$`);
    const { code, map, mangleCache } = await transform(source, { mangleProps, mangleCache: {}, sourcemap: true });
    // Copies of core share records under this key, and can read each other's only if they use the same names.
    const names = createHash('sha1').update(JSON.stringify(mangleCache)).digest('hex').slice(0, 4);
    return { code: code.replace(/(?<=needle\.runtime\.\d+\.)____/, names), map };
  },
};
