import { type ConfigSource, ownSource } from '../config/source.js';
import { nest, placesOf, type Setting } from './flat-settings.js';
import { absolutePath, type PathOptions, pathSettings } from './path-options.js';
import { keepText } from './text-values.js';
import { warningPrinter } from './warnings.js';

/** One line with space or blank lines around it. A text of several lines, such as a certificate, may well have those. */
const isPadded = ({ value }: Setting): boolean => value !== value.trim() && !/[\r\n]/.test(value.trim());

const paddingWarning = ({ place }: Setting): string =>
  `${place}: Space or a blank line around the value is read as part of it.`;

/**
 * Reads configuration from a folder with one file for each key, as Kubernetes and Docker mount secrets. The file
 * `database__password` sets `database.password`. Values are text, without their last line end.
 *
 * @throws `INVALID_CONFIGURATION` for a wrong argument. Loading throws it for a file that is binary or was emptied.
 * @example
 * ```ts
 * import { layers } from '@needle/refresh';
 * import { directorySource, fileSource } from '@needle/refresh/node';
 *
 * const source = layers(fileSource('app.yml'), directorySource('/run/secrets', { optional: true }));
 * ```
 */
export function directorySource(path: string | URL, options: PathOptions = {}): ConfigSource {
  const folder = absolutePath(path, 'directorySource() takes the path of a folder.');
  const { optional, watch, ...times } = pathSettings('directorySource()', options);
  const printWarnings = warningPrinter();
  let settings: Setting[] = [];

  return ownSource(
    {
      async load() {
        const { readFolder } = await import('./read-folder.js');
        settings = await readFolder(folder, optional, settings);
        printWarnings(settings.filter(isPadded).map(paddingWarning));
        return nest(settings);
      },
      async watch(notify, { recovered } = {}) {
        return watch ? (await import('./read-folder.js')).watchFolder(folder, times, { notify, recovered }) : undefined;
      },
      locate(keys) {
        const places = placesOf(settings, keys);
        return places.length === 1 ? places[0]! : folder;
      },
    },
    { convert: keepText() },
  );
}
