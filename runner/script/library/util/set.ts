import { JCollection } from '../../runtime/collections/collection.ts';
import { type Comparison, HashOrder, naturalOrder, SortedOrder } from '../../runtime/collections/key-order.ts';
import { JList } from '../../runtime/collections/list.ts';
import { JMap } from '../../runtime/collections/map.ts';
import { JSet } from '../../runtime/collections/set.ts';
import { defineClass, type JavaClass } from '../../runtime/java-class.ts';
import type { Value } from '../../runtime/value.ts';
import { type Argument, itemsOf, present, raise, varargs } from './calls.ts';
import { firstItems, frozenCopy } from './collection.ts';
import { EntrySet } from './map-views.ts';
import { comparisonOf } from './sorting.ts';

export function hashSetOf(items: readonly Value[], name = 'java.util.HashSet', capacity?: number): JSet {
  const order = new HashOrder(capacity ?? Math.max(Math.floor(items.length / 0.75) + 1, 16));
  return new JSet(items, name, new JMap([], name, order));
}

function sortedSetOf(items: readonly Value[], order: Comparison, name = 'java.util.TreeSet'): JSet {
  return new JSet(items, name, new JMap([], name, new SortedOrder(order)));
}

/** A collection of the same kind with other items, as Groovy's methods give. */
export function similar(model: Value, items: Value[]): JCollection {
  if (!(model instanceof JSet) || model instanceof EntrySet) return new JList(items);
  const { order } = model.members;
  return order instanceof SortedOrder ? sortedSetOf(items, order.compare) : new JSet(items);
}

function sortedSetClass(name: string): JavaClass {
  const construct = (source: Argument): Value =>
    source instanceof JCollection
      ? sortedSetOf(source.items, naturalOrder, name)
      : sortedSetOf([], comparisonOf(source), name);
  return defineClass({ name, parents: ['java.util.NavigableSet'], construct });
}

function immutableSet(items: readonly Value[]): Value {
  const set = frozenCopy(new JSet(items.map(present)));
  return set.size < items.length ? raise('java.lang.IllegalArgumentException', 'duplicate element') : set;
}

export const SETS = [
  defineClass<JSet>({
    name: 'java.util.Set',
    parents: ['java.util.Collection'],
    staticMethods: {
      of: (...items) => immutableSet(varargs(items)),
      copyOf: (source) => frozenCopy(new JSet(itemsOf(source))),
    },
  }),
  defineClass<JSet>({
    name: 'java.util.HashSet',
    parents: ['java.util.Set', 'java.lang.Cloneable', 'java.io.Serializable'],
    construct: (source) => hashSetOf(firstItems(source), undefined, typeof source === 'number' ? source : undefined),
    methods: { clone: (self) => (self.members.order ? hashSetOf(self.items) : new JSet(self.items)) },
  }),
  defineClass({
    name: 'java.util.LinkedHashSet',
    parents: ['java.util.HashSet'],
    construct: (source) => new JSet(firstItems(source)),
  }),
  defineClass({
    name: 'java.util.concurrent.CopyOnWriteArraySet',
    parents: ['java.util.Set'],
    construct: (source) => new JSet(firstItems(source), 'java.util.concurrent.CopyOnWriteArraySet'),
  }),
  sortedSetClass('java.util.TreeSet'),
  sortedSetClass('java.util.concurrent.ConcurrentSkipListSet'),
];
