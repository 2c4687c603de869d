import { create } from 'zustand';

/** The buildings whose assumed heights are listed at the moment, and the one that the user is on. */
export const useDoubts = create<{ ids: readonly string[]; active?: string }>(() => ({ ids: [] }));
