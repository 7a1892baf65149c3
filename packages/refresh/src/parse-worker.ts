// The program of the worker thread that parses a large file. It is built into a file of its own.
import { parentPort, workerData } from 'node:worker_threads';
import { answerInWorker } from '@needle/config-file';

parentPort!.postMessage(answerInWorker(workerData as Parameters<typeof answerInWorker>[0]));
