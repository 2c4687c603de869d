import { useThree } from '@react-three/fiber';
import { useEffect } from 'react';

/** Frees a memoised geometry, material or texture when it is replaced, and draws a frame with the new one. */
export function useDisposable<T extends { dispose(): void }>(resource: T): T {
  const invalidate = useThree((state) => state.invalidate);
  useEffect(() => {
    invalidate();
    return () => {
      resource.dispose();
      invalidate();
    };
  }, [resource, invalidate]);
  return resource;
}
