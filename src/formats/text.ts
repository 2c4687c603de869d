/** The one decoder for every file that users bring. */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes);
}
