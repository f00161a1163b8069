/** Input can bring any number of different warnings, and each is remembered. */
const MAX_WARNINGS = 1000;

/** Makes a function that logs each message the first time that it is given. */
export function warner(): (message: string) => void {
  const logged = new Set<string>();
  return (message) => {
    if (logged.has(message) || logged.size >= MAX_WARNINGS) return;
    logged.add(message);
    console.warn(`VIN: ${message}`);
  };
}
