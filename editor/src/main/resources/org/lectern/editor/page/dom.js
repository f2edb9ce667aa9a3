// Every node is made here, and users' text only ever becomes a text node.

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {string} [classes]
 * @param {...(Node | string | false | undefined)} children
 */
export function element(tag, classes = "", ...children) {
  const node = document.createElement(tag);
  if (classes) node.className = classes;
  fill(node, ...children);
  return node;
}

/**
 * Replaces the children. A control that had the focus passes it to the new one with its key.
 * @param {Element} node
 * @param {...(Node | string | false | undefined)} children
 */
export function fill(node, ...children) {
  const focused = node.firstChild && node.querySelector("[data-key]:focus")?.getAttribute("data-key");
  node.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
  if (focused)
    /** @type {HTMLElement | null} */ (node.querySelector(`[data-key="${CSS.escape(focused)}"]`))?.focus({
      preventScroll: true,
    });
}

/**
 * @param {string} key names the control across renderings
 * @param {string} classes
 * @param {() => unknown} action
 * @param {...(Node | string | false | undefined)} children
 */
export function button(key, classes, action, ...children) {
  const node = element("button", classes, ...children);
  node.dataset.key = key;
  node.addEventListener("click", action);
  return node;
}

/** @param {string} id */
export function byId(id) {
  const node = document.getElementById(id);
  if (!node) throw new Error(`The page has no ${id}.`);
  return node;
}

/**
 * @param {number} number
 * @param {string} noun
 */
export function count(number, noun) {
  return `${number.toLocaleString("en")} ${number === 1 ? noun : noun === "person" ? "people" : noun + "s"}`;
}

/** @param {string} amount */
export function signed(amount) {
  return amount.startsWith("-") ? "−" + amount.slice(1) : "+" + amount;
}
