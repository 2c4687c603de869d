import { listed } from '../formats/listed.ts';

const MOST_NAMED = 12;

/** Gathers warnings about antennas, so that one which holds for twenty of them is said once. */
export class WarningList {
  readonly #antennas = new Map<string, Set<string>>();

  add(antennaId: string, warning: string): void {
    this.#antennas.set(warning, (this.#antennas.get(warning) ?? new Set<string>()).add(antennaId));
  }

  list(): string[] {
    return [...this.#antennas].map(
      ([warning, ids]) =>
        `${ids.size > 1 ? 'Antennas' : 'Antenna'} ${listed([...ids], MOST_NAMED)}: ${warning}`,
    );
  }
}
