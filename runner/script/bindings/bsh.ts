import { host } from '../runtime/host.ts';
import { defineClass } from '../runtime/java-class.ts';
import { JavaObject, type Value } from '../runtime/value.ts';

const NAMESPACE = 'bsh.This';

/** BeanShell's `bsh`, and `bsh.shared`: an object whose fields are made by setting them. */
export class Namespace extends JavaObject {
  readonly className = NAMESPACE;
  readonly fields = new Map<string, Value>();
}

export const NAMESPACE_CLASS = defineClass<Namespace>({
  name: NAMESPACE,
  getProperty: (self, name) =>
    name === 'shared' || name === 'system' ? host().shared(Namespace) : self.fields.get(name),
  setProperty: (self, name, value) => void self.fields.set(name, value),
});
