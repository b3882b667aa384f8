import { jobOf, seededNumbers } from './jobs.ts';

const USUAL_ANGLES = [
  [45, 45],
  [45, 45],
  [45, 45],
  [0, 0],
  [45, 0],
  [45, -45],
  [30, 30],
  [22.5, 22.5],
  [15, -15],
  [60, 30],
  [-45, -45],
  [0, 7],
];

/** Frames, braces and rails as a workshop might have them. With `anyAngles`, hardly two parts have the same. */
export function mitredJob(seed, { lengths, mostEach = 20, shortest = 250, longest = 2400, anyAngles = false }) {
  const between = seededNumbers(seed);
  const angles = () =>
    anyAngles ? [between(-50, 50), between(-50, 50)] : USUAL_ANGLES[between(0, USUAL_ANGLES.length - 1)];
  return jobOf({
    kerf: between(15, 40) / 10,
    trimStart: 10,
    minOffcut: 400,
    depth: between(2, 8) * 10,
    turning: ['any', 'flat', 'none'][seed % 3],
    grip: seed % 2 ? 80 : 0,
    stock: [6000, 5000]
      .slice(0, between(1, 2))
      .map((length) => ({ length, price: (length * between(400, 440)) / 100_000 })),
    parts: Array.from({ length: lengths }, () => [between(shortest, longest), between(1, mostEach), ...angles()]),
  });
}
