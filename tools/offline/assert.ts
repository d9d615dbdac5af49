import strict from "node:assert/strict";

export function assert(value: unknown, message = ""): asserts value {
  strict.ok(value, message || "the value is not truthy");
}

export function assertEquals<T>(
  actual: T,
  expected: T,
  message?: string,
): void {
  if (message) strict.deepEqual(actual, expected, message);
  else strict.deepEqual(actual, expected);
}

export function assertMatch(actual: string, expected: RegExp): void {
  strict.match(actual, expected);
}

export function assertNotMatch(actual: string, expected: RegExp): void {
  strict.doesNotMatch(actual, expected);
}

export function assertStringIncludes(actual: string, expected: string): void {
  assert(actual.includes(expected), `"${expected}" is not in "${actual}"`);
}

export function assertThrows<E extends Error>(
  action: () => unknown,
  kind: abstract new (...args: never[]) => E,
  messageIncludes = "",
): E {
  try {
    action();
  } catch (thrown) {
    assert(thrown instanceof kind, `another error was thrown: ${thrown}`);
    assertStringIncludes(thrown.message, messageIncludes);
    return thrown;
  }
  throw new strict.AssertionError({ message: "nothing was thrown" });
}
