/** The characters that the text codecs look for. The compiler inlines these, and V8 would load a constant each time. */
// biome-ignore lint/suspicious/noConstEnum: no public declaration refers to it
export const enum Ascii {
  Space = 32,
  Open = 40,
  Close = 41,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Dot = 46,
  Zero = 48,
  LowerE = 101,
  LowerS = 115,
}
