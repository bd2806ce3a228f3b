/** Text with `{name}` placeholders. A pair is chosen by the `count` value. */
export type Message = string | { readonly one: string; readonly other: string };
