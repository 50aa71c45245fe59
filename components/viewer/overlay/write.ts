/** The last value of each attribute and style that a painter wrote. */
const written = new WeakMap<Element, Record<string, string>>();

function isNews(element: Element, name: string, value: string): boolean {
  const values = written.get(element) ?? {};
  if (values[name] === value) return false;
  values[name] = value;
  written.set(element, values);
  return true;
}

/** Writing the same value again would have the browser parse and paint it again. */
export function setAttribute(element: Element | undefined, name: string, value: string): void {
  if (element && isNews(element, name, value)) element.setAttribute(name, value);
}

export function setStyle(element: HTMLElement, name: string, value: string): void {
  if (isNews(element, name, value)) element.style.setProperty(name, value);
}
