export { withFields } from './fields/with-fields.js';
export type { LogRecord } from './format/record.js';
export type { Level } from './level.js';
export { LogFactory } from './log-factory.js';
export type { Logger } from './logger.js';
export { loadLogConfig } from './options/load-log-config.js';
export type { LogDevice, LoggingOptions, LogSink, TraceOptions } from './options/types.js';
export { forwardTo } from './output/forward-to.js';
export { logging, type LoggingServices } from './plugin.js';
