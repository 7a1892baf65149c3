import type { Database } from './database.js';
import type { Transaction } from './transaction.js';

/** Gathers the posts that are in no digest yet into a new one. Whoever owns `transaction` must end it. */
export async function writeDigest(database: Database, transaction: Transaction): Promise<string | undefined> {
  if (!(await database.hasUndigestedPosts())) return undefined;
  transaction.begin();
  const id = await database.addDigest();
  return `wrote digest ${id}, new posts: ${await database.fillDigest(id)}`;
}
