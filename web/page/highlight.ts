import type { Language } from "../../mod.ts";
import {
  type Extension,
  HighlightStyle,
  StreamLanguage,
  type StringStream,
  syntaxHighlighting,
  tags,
} from "./codemirror.ts";

/** Enough of each language's syntax for colours. The library does the reading. */
const SYNTAX = {
  termcap: {
    separator: /^(?:[\s:]+|\\$)/,
    names: /^[^:]+/,
    field: /^[^:]{1,2}[^:=#@]*/,
    value: /^(?:\\[^:]|[^:\\]|\\(?=:))+/,
    end: ":",
  },
  terminfo: {
    separator: /^[\s,]+/,
    names: /^(?:\\.|[^,])+/,
    field: /^[^,=#@]+/,
    value: /^(?:%\^|[\\^].|[^,])+/,
    end: ",",
  },
};

const STYLE = syntaxHighlighting(HighlightStyle.define([
  { tag: tags.heading, class: "token-names" },
  { tag: tags.propertyName, class: "token-field" },
  { tag: tags.string, class: "token-value" },
  { tag: tags.comment, class: "token-comment" },
]));

interface State {
  /** What the next word is, unless a separator comes first. */
  next: "field" | "value";
}

export function highlighting(language: Language): Extension {
  const syntax = SYNTAX[language];

  function token(stream: StringStream, state: State): string | null {
    if (stream.sol() && stream.match(/^\s*#(?!\d[=@]).*/)) return "comment";
    if (
      stream.sol() && /^[^\s:]/.test(stream.string) &&
      stream.match(syntax.names)
    ) return "heading";
    if (stream.match(syntax.separator)) {
      if (stream.current().includes(syntax.end)) state.next = "field";
      return null;
    }
    if (state.next === "value" && stream.match(syntax.value)) return "string";
    if (stream.peek() === "." && stream.match(syntax.value)) return "comment";
    state.next = "value";
    if (stream.match(syntax.field)) return "propertyName";
    stream.next();
    return null;
  }

  return [
    StreamLanguage.define<State>({
      startState: () => ({ next: "field" }),
      token,
    }),
    STYLE,
  ];
}
