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
