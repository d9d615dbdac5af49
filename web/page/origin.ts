// Where the source's text came from. It is part of the editor's state, so that
// undo takes it back with the text.

import { type Form, PLAIN } from "../text_form.ts";
import {
  type Extension,
  invertedEffects,
  StateEffect,
  StateField,
  type Transaction,
} from "./codemirror.ts";

export interface Origin {
  /** Lasts through edits, until other text takes the place of all of this. */
  readonly identity: symbol;
  readonly name: string;
  readonly form: Form;
  /** A compiled entry or a database. It is shown as source, but these bytes are converted. */
  readonly binary?: Uint8Array<ArrayBuffer>;
  readonly isSample?: boolean;
  readonly isEdited?: boolean;
}

function typed(): Origin {
  return { identity: Symbol(), name: "entry.txt", form: PLAIN };
}

export function edited(
  { identity, name, binary }: Origin,
  form: Form,
): Origin {
  return {
    identity,
    name: name + (binary ? ".txt" : ""),
    form,
    isEdited: true,
  };
}

function afterEdit(origin: Origin, { changes, newDoc }: Transaction): Origin {
  let kept = "";
  changes.iterGaps((_, at, length) =>
    kept += newDoc.sliceString(at, at + length)
  );
  if (kept.trim() === "") return typed();
  const { form } = origin;
  // Latin-1 lasts while some of the file's own 8-bit text does, and the rest fits.
  const leavesLatin1 = form.encoding === "latin1" &&
    (!/[\x80-\xff]/.test(kept) || /[^\0-\xff]/.test(newDoc.toString()));
  return edited(origin, leavesLatin1 ? { ...form, encoding: "utf-8" } : form);
}

export const setOrigin = StateEffect.define<Origin>();

/** Each change to the file makes a new origin, even one that leaves the text. */
export const origin = StateField.define<Origin>({
  create: typed,
  update: (old, change) =>
    change.effects.findLast((effect) => effect.is(setOrigin))?.value ??
      (change.docChanged ? afterEdit(old, change) : old),
});

export function changesFile({ docChanged, effects }: Transaction): boolean {
  return docChanged || effects.some((effect) => effect.is(setOrigin));
}

export const undoableOrigin: Extension = [
  origin,
  invertedEffects.of((change) =>
    changesFile(change) ? [setOrigin.of(change.startState.field(origin))] : []
  ),
];
