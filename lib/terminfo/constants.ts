/** How a constant is spelled in `%` codes: `%'A'`, or `%{65}`. */
export type ConstantStyle = "quoted" | "decimal";

/** Respells those constants of a string that are printable characters. */
export function withConstants(value: string, style: ConstantStyle): string {
  return value.replace(/%\{(\d+)\}|%'[^]'|%%/g, (token, digits?: string) => {
    const code = digits ? Number(digits) : token.charCodeAt(2);
    const isPrintable = code >= 32 && code < 127 && code !== 92;
    if (!isPrintable) return token;
    return style === "quoted"
      ? `%'${String.fromCharCode(code)}'`
      : `%{${code}}`;
  });
}
