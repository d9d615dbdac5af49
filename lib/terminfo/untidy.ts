// Slips in the layout of terminfo source, which tic does not forgive.
import { type Finding, warning } from "../model/diagnostic.ts";
import { untidy } from "../source/untidy.ts";

export const NO_COMMA: Finding = warning(
  "missing-separator",
  "this line does not end with a comma",
  "missing-comma",
);
export const NO_INDENT: Finding = warning(
  "missing-separator",
  "a line of fields must be indented",
  "missing-indent",
);
export const NO_LAST_COMMA: Finding = untidy(
  "missing-comma",
  "the entry does not end with a comma, so tic may lose this field and the next entry",
);
export const LAST_BLANKS: Finding = warning(
  "stray-blanks",
  "the entry does not end with a comma, so the blanks after this string are sent, as with tic",
);
export const STRAY_COMMA: Finding = untidy(
  "stray-comma",
  "no field comes before this comma, so tic loses the next one; remove it",
);
export const DOUBTFUL_COMMA: Finding = {
  ...STRAY_COMMA,
  message:
    "no field comes before this comma, so tic loses the next one; remove it, " +
    "unless a \\ is lacking before the two, or one was meant as an @ or a dot",
};
export const BLANK_IN_FIELD: Finding = untidy(
  "blank-in-field",
  "tic ends a field at this blank, and loses the field or the next one; remove it",
);
export const FORM_FEED: Finding = untidy(
  "form-feed",
  "tic misreads the line after a form feed; remove it",
);
export const TAKEN_FOR_DESCRIPTION: Finding = untidy(
  "field-in-description",
  "tic takes this field for more of the description; start it on a new line",
);
export const FLAG_IN_DESCRIPTION: Finding = warning(
  "ambiguous-name",
  "this flag is read as more of the description, as by tic; start it on a new line",
  "flag-in-description",
);
