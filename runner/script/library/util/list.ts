import { getProperty } from '../../runtime/classes.ts';
import { calling } from '../../runtime/closure.ts';
import { JCollection, refuseChange } from '../../runtime/collections/collection.ts';
import { indexOfItem } from '../../runtime/collections/equality.ts';
import { JList } from '../../runtime/collections/list.ts';
import { JRange } from '../../runtime/collections/range.ts';
import { asInt, javaEquals } from '../../runtime/convert.ts';
import { defineClass, type JavaClass } from '../../runtime/java-class.ts';
import type { Value } from '../../runtime/value.ts';
import {
  type Argument,
  calleeOf,
  isSequence,
  itemsOf,
  mapped,
  named,
  noSuchElement,
  present,
  raise,
  varargs,
} from './calls.ts';
import { addAll, firstItems, spreadProperty } from './collection.ts';
import { groovySort } from './groovy/ordering.ts';
import {
  ARRAY_BOUNDS,
  checkedIndex,
  indexFromEitherEnd,
  itemsAt,
  itemsBetween,
  LIST_BOUNDS,
  sliceOf,
} from './indexes.ts';
import { CollectionIterator, JIterator } from './iterator.ts';
import { comparatorOf, shuffled, sorted } from './sorting.ts';

export const FIXED_LIST = 'java.util.Arrays$ArrayList';
const IMMUTABLE_LIST = 'java.util.ImmutableCollections$ListN';

export const immutableList = (items: readonly Value[]): JList => new JList([...items], IMMUTABLE_LIST, 'frozen');

/** A range is a List too, but not one that can change. */
const changeable = (self: JCollection): JList => (self instanceof JList ? self : refuseChange());

function insert(self: JCollection, place: Value, items: readonly Value[]): void {
  const index = asInt(place);
  if (index < 0 || index > self.size) raise(LIST_BOUNDS, `Index: ${index}, Size: ${self.size}`);
  changeable(self).splice(index, 0, [...items]);
}

function placeIn(self: JCollection, index: Value): number {
  const isArray = self.className === FIXED_LIST || self.className === 'java.util.Vector';
  return checkedIndex(index, self.size, isArray ? ARRAY_BOUNDS : LIST_BOUNDS);
}

const itemAt = (self: JCollection, index: Value): Argument => self.items[placeIn(self, index)];
const removeAt = (self: JCollection, index: Value): Argument => changeable(self).splice(placeIn(self, index), 1)[0];

function replaceAt(self: JCollection, index: Value, value: Value): Argument {
  return changeable(self).splice(placeIn(self, index), 1, [value])[0];
}

export function swap(self: JCollection, one: Value, other: Value): Value {
  replaceAt(self, one, replaceAt(self, other, itemAt(self, one) ?? null) ?? null);
  return self;
}

/** Its changes reach the list that it is a part of. */
class SubList extends JList {
  readonly #whole: JCollection;
  readonly #start: number;

  constructor(whole: JCollection, start: number, end: number) {
    super(itemsBetween(whole.items, start, end));
    this.#whole = whole;
    this.#start = start;
  }

  override add(value: Value): boolean {
    this.splice(this.size, 0, [value]);
    return true;
  }

  override splice(start: number, count: number, added: readonly Value[] = []): Value[] {
    changeable(this.#whole).splice(this.#start + start, count, added);
    return super.splice(start, count, added);
  }
}

function getAt(self: JCollection, ...indexes: Value[]): Argument {
  const index = indexes.length > 1 ? new JList(indexes) : (indexes[0] ?? null);
  if (typeof index === 'string') return spreadProperty(self, index) ?? (getProperty(self, index) as Value);
  if (index instanceof JCollection) return new JList(itemsAt(self.items, index));
  return self.items[indexFromEitherEnd(index, self.size)];
}

function putAt(self: JCollection, index: Value, value: Value): void {
  const list = changeable(self);
  if (index instanceof JRange) {
    const { start, end } = sliceOf(list.size, index);
    while (list.size < start) list.add(null);
    list.splice(start, end - start, value instanceof JCollection ? [...value.items] : [value]);
  } else if (index instanceof JCollection) {
    for (const [n, each] of index.items.entries()) {
      putAt(list, each, value instanceof JCollection ? (value.items[n] ?? null) : value);
    }
  } else {
    const place = indexFromEitherEnd(index, list.size);
    while (list.size <= place) list.add(null);
    list.splice(place, 1, [value]);
  }
}

function removeEnd(self: JCollection, index: number, method: string): Argument {
  return self.size === 0 ? noSuchElement(`Cannot ${method}() an empty List`) : removeAt(self, index);
}

function listClass(name: string, parents: string[]): JavaClass {
  return defineClass<JList>({
    name,
    parents: [...parents, 'java.lang.Cloneable', 'java.io.Serializable'],
    construct: (source) => new JList(firstItems(source), name),
    methods: { clone: (self) => new JList([...self.items], name) },
  });
}

export const LISTS = [
  defineClass<JCollection>({
    name: 'java.util.List',
    parents: ['java.util.Collection'],
    staticMethods: {
      of: (...items) => immutableList(varargs(items).map(present)),
      copyOf: (source) => immutableList(itemsOf(source).map(present)),
    },
    methods: {
      get: itemAt,
      set: replaceAt,
      add: (self, first, value) => (value === undefined ? self.add(first) : insert(self, first, [value])),
      addAll: (self, ...values) => {
        const [first = null, second] = values;
        const isPlaced = values.length === 2 && typeof first === 'number' && isSequence(second);
        if (!isPlaced) return addAll(self, values.length === 1 && typeof first === 'object' ? itemsOf(first) : values);
        insert(self, first, second.items);
        return second.items.length > 0;
      },
      remove: (self, which) => {
        if (which === undefined) return removeAt(self, self.size > 0 ? 0 : noSuchElement());
        return typeof which === 'number' ? removeAt(self, which) : self.remove(which);
      },
      indexOf: (self, value) => indexOfItem(self.items, value),
      lastIndexOf: (self, value) => self.items.findLastIndex((item) => javaEquals(value, item)),
      subList: (self, start, end) => new SubList(self, asInt(start), asInt(end)),
      listIterator: (self, start = 0) => new CollectionIterator(self, asInt(start)),
      sort: calling(function* (self, comparator) {
        self.replaceItems(yield* sorted(self.items, comparatorOf(comparator)));
        return null;
      }),
      replaceAll: calling(function* (self, change) {
        self.replaceItems(yield* mapped(self, calleeOf(change)));
        return null;
      }),
    },
    groovyMethods: {
      getAt,
      putAt,
      removeAt,
      swap,
      sort: groovySort,
      pop: (self) => removeEnd(self, 0, 'pop'),
      removeLast: (self) => removeEnd(self, self.size - 1, 'removeLast'),
      push: (self, value) => {
        insert(self, 0, [value]);
        return true;
      },
      shuffle: (self, random) => self.replaceItems(shuffled(self.items, random)),
    },
  }),
  listClass('java.util.ArrayList', ['java.util.AbstractList', 'java.util.RandomAccess']),
  listClass('java.util.LinkedList', ['java.util.AbstractList', 'java.util.Deque']),
  listClass('java.util.Vector', ['java.util.AbstractList', 'java.util.RandomAccess']),
  listClass('java.util.Stack', ['java.util.Vector']),
  listClass('java.util.concurrent.CopyOnWriteArrayList', ['java.util.List']),
  ...['java.util.AbstractList', FIXED_LIST, IMMUTABLE_LIST].map((name) =>
    defineClass({ name, parents: ['java.util.List'] }),
  ),
  defineClass<JList>({ name: 'java.util.ArrayList', methods: named('ensureCapacity trimToSize', () => null) }),
  defineClass<JList>({
    name: 'java.util.concurrent.CopyOnWriteArrayList',
    methods: { addIfAbsent: (self, value) => !self.has(value) && self.add(value) },
  }),
  defineClass<JList>({
    name: 'java.util.Vector',
    methods: {
      addElement: (self, value) => void self.add(value),
      elementAt: itemAt,
      elements: (self) => new JIterator(self.items),
      firstElement: (self) => (self.size > 0 ? self.items[0] : noSuchElement()),
      lastElement: (self) => (self.size > 0 ? self.items.at(-1) : noSuchElement()),
      insertElementAt: (self, value, index) => insert(self, index, [value]),
      setElementAt: (self, value, index) => void replaceAt(self, index, value),
      removeElement: (self, value) => self.remove(value),
      removeElementAt: (self, index) => void removeAt(self, index),
      removeAllElements: (self) => self.replaceItems([]),
    },
  }),
  defineClass<JList>({
    name: 'java.util.Stack',
    methods: {
      push: (self, value) => self.add(value) && value,
      pop: (self) => (self.size > 0 ? self.items.pop() : raise('java.util.EmptyStackException')),
      peek: (self) => (self.size > 0 ? self.items.at(-1) : raise('java.util.EmptyStackException')),
      empty: (self) => self.size === 0,
      search: (self, value) => indexOfItem(self.items.toReversed(), value) + 1 || -1,
    },
  }),
];
