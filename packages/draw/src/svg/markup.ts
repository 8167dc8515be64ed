export type Attributes = Record<string, string | number | undefined>;

const round = (value: number): number => Math.round(value * 100) / 100;

/** An element. Attribute values and children are taken as markup, so a user's text goes through `escapeText` first. */
export function element(name: string, attributes: Attributes, ...children: string[]): string {
  let tag = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) tag += ` ${key}="${typeof value === "number" ? round(value) : value}"`;
  }
  return children.length === 0 ? `${tag}/>` : `${tag}>${children.join("")}</${name}>`;
}

/** A template tag for path data and transforms, which keeps their numbers short. */
export function rounded(parts: TemplateStringsArray, ...numbers: number[]): string {
  return parts.reduce((text, part, i) => text + round(numbers[i - 1]) + part);
}

/** Path data through `points`. */
export function polyline(points: readonly (readonly [number, number])[]): string {
  return points.map(([x, y], i) => (i === 0 ? "M" : "L") + rounded`${x} ${y}`).join("");
}

export function line(x1: number, y1: number, x2: number, y2: number, attributes: Attributes): string {
  return element("line", { x1, y1, x2, y2, ...attributes });
}
