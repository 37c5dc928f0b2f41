/** For one file, for all that are read for a plan, and for its text with every module and include in place. */
export const MAX_PLAN_BYTES = 64 * 1024 * 1024;
/** Each takes memory, however few bytes it has. */
export const MAX_XML_TAGS = 2_000_000;
/** Real plans nest about 30 deep. The limit keeps every recursive walk of the tree clear of the stack's end. */
export const MAX_DEPTH = 500;
/** Modules that each use the next one twice double the plan at every step. */
export const MAX_ELEMENTS = 200_000;
/** Timers, assertions and the like, each counted once for every sampler, controller and thread group in its scope. */
export const MAX_SCOPE_USES = 10_000_000;

export const PLAN_SIZE_TEXT = `${MAX_PLAN_BYTES / 1024 ** 2} MiB`;
export const SIZE_REMEDY = 'Split the plan, repeat its parts with loops, or move its data to files.';
