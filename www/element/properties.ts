// React 19 and Vue assign a property where an element has one of that name, so each attribute must work that way too.

function write(element: Element, name: string, value: unknown): void {
  if (value === null || value === undefined || value === false) element.removeAttribute(name);
  else if (value instanceof Uint8Array && name !== "robots")
    element.setAttribute(name, new TextDecoder().decode(value));
  else element.setAttribute(name, value === true ? "" : (value as string));
}

/** Makes assigning to each name set that attribute. A getter or a method of the same name is still what is read. */
export function assignable(prototype: Element, names: string[]): void {
  for (const name of names) {
    const own: TypedPropertyDescriptor<unknown> | undefined = Object.getOwnPropertyDescriptor(prototype, name);
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Element): unknown {
        if (own) return own.value ?? own.get?.call(this);
        return name === "autoplay" ? this.hasAttribute(name) : this.getAttribute(name);
      },
      set(this: Element, value: unknown) {
        // A page may still wrap a method.
        if (typeof value !== "function") write(this, name, value);
        else Object.defineProperty(this, name, { value, configurable: true, writable: true });
      },
    });
  }
}

/** Takes up what was assigned before the element was defined, which would hide its accessors. */
export function adoptEarly(element: Element, names: string[]): void {
  for (const name of names.filter((name) => Object.hasOwn(element, name))) {
    const value: unknown = Reflect.get(element, name);
    Reflect.deleteProperty(element, name);
    Reflect.set(element, name, value);
  }
}
