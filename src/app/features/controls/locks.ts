import type { Entrance } from '../../../site/schema/controls.ts';

export const LOCKS = { locked: 'Locked', unlocked: 'Unlocked', proposed: 'Lock proposed' };

export const lockOf = ({ locked, lockProposed }: Entrance): keyof typeof LOCKS =>
  locked ? 'locked' : lockProposed ? 'proposed' : 'unlocked';
