/** Returns a function that prints those of a load's warnings that the load before did not have. */
export function warningPrinter(): (warnings: readonly string[]) => void {
  let earlier: readonly string[] = [];
  return (warnings) => {
    for (const warning of warnings) if (!earlier.includes(warning)) process.emitWarning(warning, 'NeedleWarning');
    earlier = warnings;
  };
}
