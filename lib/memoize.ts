/** Databases repeat the same strings thousands of times: work each out once. */
export function memoize<Key, Result>(
  compute: (key: Key) => Result,
): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined && !results.has(key)) {
      results.set(key, result = compute(key));
    }
    return result as Result;
  };
}
