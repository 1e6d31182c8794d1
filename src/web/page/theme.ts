/** Ours, and Home Assistant's that it follows. */
const BORROWED = {
  "--page": "--primary-background-color",
  "--card": "--card-background-color",
  "--text": "--primary-text-color",
};

const prefersDark = matchMedia("(prefers-color-scheme: dark)");

/** Ingress shares Home Assistant's origin, so its theme can be read from the frame's parent. */
function hostStyle(): CSSStyleDeclaration | undefined {
  try {
    return parent === window ? undefined : parent.getComputedStyle(parent.document.documentElement);
  } catch {
    return undefined;
  }
}

function hasLightText(): boolean {
  const [red = 0, green = 0, blue = 0] =
    getComputedStyle(document.body)
      .color.match(/[\d.]+/g)
      ?.map(Number) ?? [];
  return 0.3 * red + 0.6 * green + 0.1 * blue > 128;
}

/** Takes on Home Assistant's colours, or else the browser's scheme. The result differs when the theme does. */
export function followTheme(): string {
  const root = document.documentElement;
  const host = hostStyle();
  const colours = Object.entries(BORROWED).map(([ours, theirs]) => [ours, host?.getPropertyValue(theirs).trim() ?? ""]);
  const borrowing = colours.every(([, colour = ""]) => CSS.supports("color", colour));
  for (const [name = "", colour = ""] of colours) root.style.setProperty(name, borrowing ? colour : "");
  root.dataset.theme = (borrowing ? hasLightText() : prefersDark.matches) ? "dark" : "light";
  return `${root.dataset.theme} ${colours}`;
}

export const onSchemeChange = (listener: () => void): void => prefersDark.addEventListener("change", listener);
