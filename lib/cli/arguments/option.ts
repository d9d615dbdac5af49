export interface Option {
  readonly short?: string;
  /** What the help calls its value. A flag has none. */
  readonly value?: string;
  /** The value to assume where no number follows, as ncurses allows. */
  readonly implied?: string;
  readonly help: string;
}
