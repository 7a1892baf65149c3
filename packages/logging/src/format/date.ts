import strftime from 'strftime';

/** Formats times by a strftime pattern, or as ISO 8601. Lines come in bursts, so the last answer is kept. */
export function dateFormatter(pattern?: string): (time: number) => string {
  let lastTime = NaN;
  let lastText = '';
  return (time) => {
    if (time !== lastTime) {
      lastText = pattern === undefined ? new Date(time).toISOString() : strftime(pattern, new Date(time));
      lastTime = time;
    }
    return lastText;
  };
}
