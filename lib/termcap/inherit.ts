import { Capabilities } from "../model/capability_set.ts";
import { isReference, keysNamed } from "../model/entry.ts";
import { Field } from "../model/field.ts";

/**
 * Termcap's rule: `tc=` splices its base in where it stands, the first mention
 * wins, and `xx@` hides later mentions of any type. `bases` has the resolved
 * fields of each `tc=`.
 */
export function inheritTermcap(
  fields: readonly Field[],
  bases: readonly (readonly Field[])[],
): Capabilities {
  const result = new Capabilities();
  let nextBase = 0;
  fields.forEach((field) => {
    if (field.value === null) {
      for (const key of keysNamed(field.name)) {
        result.add(new Field(key, null));
      }
    } else if (isReference(field, "termcap")) {
      result.addAll(bases[nextBase++]);
    } else {
      result.add(field);
    }
  });
  return result;
}
