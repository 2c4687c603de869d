import { InputError } from '../../../base/errors.ts';

function originOf(path: string): string | undefined {
  try {
    return new URL(path, location.href).origin;
  } catch {
    return undefined;
  }
}

/** Fetches a file that an address names, from the app's own origin only. */
export async function fetchOwn(path: string): Promise<Uint8Array> {
  const refusal = (reason: string): InputError => new InputError(reason, { file: path });
  if (originOf(path) !== location.origin) {
    throw refusal("only a file on the app's own server can be opened by its address");
  }
  const response = await fetch(path, { mode: 'same-origin', cache: 'no-store' }).catch(() => {
    throw refusal('the server could not be reached');
  });
  if (!response.ok) throw refusal(`the server answered with status ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

/** Sets or removes one parameter of the page's address, without a step of history. */
export function setParameter(name: string, value: string | undefined): void {
  const url = new URL(location.href);
  if (value === undefined) url.searchParams.delete(name);
  else url.searchParams.set(name, value);
  if (url.href !== location.href) history.replaceState(history.state, '', url);
}
