/** Long enough for a browser that asks where to save. */
const KEEP_URL_MS = 60_000;

export function download(fileName: string, content: string | Uint8Array | Blob, type = ''): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type }));
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
}

/** A name that every file system takes, such as `Mill-Street.pdf`. */
export const fileNameFrom = (title: string, extension: string): string =>
  `${
    title
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-')
      .slice(0, 80) ?? 'site'
  }.${extension}`;

/** Opens the browser's file picker. Gives no files when the user cancels. */
export function pickFiles({ accept = '', multiple = true } = {}): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple });
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve([...(input.files ?? [])]));
    input.addEventListener('cancel', () => resolve([]));
    input.click();
  });
}

export const bytesOf = async (file: Blob): Promise<Uint8Array> => new Uint8Array(await file.arrayBuffer());
