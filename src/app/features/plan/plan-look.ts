import { create } from 'zustand';

export const usePlanLook = create(() => ({ opacity: 0.8 }));
