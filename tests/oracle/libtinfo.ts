import { output } from "../helpers.ts";

// Calls libtinfo from Python, whose ctypes knows how to call a variadic function.
const TPARM = `
import ctypes, json, sys
tiparm = ctypes.CDLL("libtinfo.so.6").tiparm
tiparm.restype = ctypes.c_char_p
def call(text, args):
    args = [arg.encode() if isinstance(arg, str) else ctypes.c_long(arg) for arg in args]
    return tiparm(text.encode("latin1"), *args).decode("latin1")
clear = "".join("%%{0}%%P%c" % letter for letter in range(65, 91))
results = []
for text, calls in json.loads(sys.stdin.buffer.read().decode("latin1")):
    call(clear, [])
    results.append([call(text, args) for args in calls])
print(json.dumps(results))`;

/** What tiparm gives for each `[string, argument lists]`. */
export async function tparm(cases) {
  return JSON.parse(
    await output("python3", ["-c", TPARM], { input: JSON.stringify(cases) }),
  );
}
