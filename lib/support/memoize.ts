/**
 * Databases repeat the same strings thousands of times: work each out once. A
 * memo that outlives one call of the library needs a `capacity`.
 */
export function memoize<Key, Result>(
  compute: (key: Key) => Result,
  capacity = Infinity,
): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined && !results.has(key)) {
      result = compute(key);
      if (results.size >= capacity) results.clear();
      results.set(key, result);
    }
    return result as Result;
  };
}

const REMEMBERED_TEXTS = 2000;
const LONGEST_REMEMBERED = 1024;

/** A memo for texts that outlives one call, and so holds only a few, and short ones. */
export function memoizeShort<Result>(
  compute: (text: string) => Result,
): (text: string) => Result {
  const remembered = memoize(compute, REMEMBERED_TEXTS);
  return (text) =>
    text.length > LONGEST_REMEMBERED ? compute(text) : remembered(text);
}

/** A memo that forgets each result along with its key. */
export function memoizeWeakly<Key extends object, Result>(
  compute: (key: Key) => Result,
): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key)!;
  };
}
