/** Where in the user's input something is wrong. */
export interface Place {
  file?: string;
  /** A line, a row or a field's path, such as `line 12` or `antennas[2].position`. */
  at?: string;
}

/** A fault in the user's input. Its message is fit to show as it is, with no stack trace. */
export class InputError extends Error {
  override name = 'InputError';
  readonly reason: string;
  readonly place: Place;

  constructor(reason: string, place: Place = {}) {
    super([place.file, place.at, reason].filter(Boolean).join(': '));
    this.reason = reason;
    this.place = place;
  }
}

/** Goes by name, because an error loses its class on the way back from a worker. */
export function isInputError(error: unknown): error is Error {
  return error instanceof Error && error.name === 'InputError';
}

/** Runs `work`, and puts `place` in front of any input error that it throws. */
export function within<T>(place: Place, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw isInputError(error) ? new InputError(error.message, place) : error;
  }
}

/** The same for work that takes time. */
export const withinAsync = <T>(place: Place, work: () => Promise<T>): Promise<T> =>
  work().catch((error: unknown) =>
    within(place, () => {
      throw error;
    }),
  );

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
