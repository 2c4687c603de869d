const EVERY_MS = 500;

let audio: AudioContext | undefined;

function beep(): void {
  audio ??= new AudioContext();
  if (audio.state === 'suspended') return void audio.resume();
  const tone = new OscillatorNode(audio, { frequency: 1900 });
  tone.connect(new GainNode(audio, { gain: 0.08 })).connect(audio.destination);
  tone.start();
  tone.stop(audio.currentTime + 0.12);
}

/** Beeps until the returned function is called. */
export function soundAlarm(): () => void {
  beep();
  const timer = setInterval(beep, EVERY_MS);
  return () => clearInterval(timer);
}
