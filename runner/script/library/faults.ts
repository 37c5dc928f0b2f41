import { Throwable } from '../runtime/throwable.ts';

export const illegalArgument = (message: string | null): Throwable =>
  new Throwable('java.lang.IllegalArgumentException', message);

export const illegalState = (message: string): Throwable => new Throwable('java.lang.IllegalStateException', message);
