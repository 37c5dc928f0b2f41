export { arrayClassName, ByteArray, JArray } from './array.ts';
export { JCollection } from './collection.ts';
export { iterate } from './iterate.ts';
export { JList } from './list.ts';
export { JMap } from './map.ts';
export { JRange } from './range.ts';
export { JSet } from './set.ts';
