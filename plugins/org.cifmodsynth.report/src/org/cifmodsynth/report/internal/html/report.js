"use strict";

/** The scale at which a label has nearly 10 pixels. */
const LEGIBLE = 0.8;

const byId = (id) => document.getElementById(id);
const all = (parent, selector) => Array.from(parent.querySelectorAll(selector));

function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

/** One drawing, with the part of it that is in sight. */
class Canvas {
  constructor(svg) {
    this.svg = svg;
    this.nodes = all(svg, ".node");
    this.edges = all(svg, ".edge");
    const { width, height } = svg.viewBox.baseVal;
    this.size = { width, height };
    this.selected = -1;
  }

  /** Shows all of it, but never larger than life. */
  fit() {
    const { width, height } = this.size;
    const scale = Math.min(1, Math.max(LEGIBLE, this.svg.clientWidth / width));
    this.svg.style.height = `${Math.max(240, height * scale + 2)}px`;
    this.smallest = Math.min(1, this.svg.clientWidth / width, this.svg.clientHeight / height);
    this.look(width / 2, height / 2, this.smallest);
  }

  /** Shows all of it if it can then be read, and otherwise the part that matters most. */
  open() {
    this.fit();
    if (this.smallest < LEGIBLE) {
      const middle = (focus, size, window) => {
        const half = Math.min(size, window / LEGIBLE) / 2;
        return Math.max(half, Math.min(size - half, Number(focus)));
      };
      const { dataset, clientWidth, clientHeight } = this.svg;
      this.look(middle(dataset.x, this.size.width, clientWidth), middle(dataset.y, this.size.height, clientHeight), LEGIBLE);
    }
  }

  look(x, y, scale) {
    this.x = Math.max(0, Math.min(this.size.width, x));
    this.y = Math.max(0, Math.min(this.size.height, y));
    this.scale = scale;
    this.svg.parentElement.querySelector(".cropped").hidden = scale <= this.smallest;
    const width = this.svg.clientWidth / scale;
    const height = this.svg.clientHeight / scale;
    this.svg.setAttribute("viewBox", `${this.x - width / 2} ${this.y - height / 2} ${width} ${height}`);
  }

  pan(right, down) {
    this.look(this.x + right / this.scale, this.y + down / this.scale, this.scale);
  }

  /** Keeps the point at the given offset from the middle in its place. */
  zoom(factor, right = 0, down = 0) {
    const scale = Math.max(this.smallest, Math.min(4, this.scale * factor));
    const shift = 1 / this.scale - 1 / scale;
    this.look(this.x + right * shift, this.y + down * shift, scale);
  }

  visit(index) {
    const box = this.nodes[index].getBBox();
    this.look(box.x + box.width / 2, box.y + box.height / 2, Math.max(this.scale, 0.9));
    this.select(index);
  }

  step(by) {
    const count = this.nodes.length;
    this.visit((Math.max(this.selected, by > 0 ? -1 : 0) + by + count) % count);
  }

  /** Dims all but a node and its neighbours, and lists them; -1 selects nothing. */
  select(index) {
    this.selected = index;
    const outgoing = this.edges.filter((edge) => Number(edge.dataset.from) === index);
    const incoming = this.edges.filter((edge) => Number(edge.dataset.to) === index);
    const near = new Set([this.nodes[index], ...outgoing, ...incoming]);
    outgoing.forEach((edge) => near.add(this.nodes[edge.dataset.to]));
    incoming.forEach((edge) => near.add(this.nodes[edge.dataset.from]));
    for (const part of [...this.nodes, ...this.edges]) {
      part.classList.toggle("near", near.has(part));
      part.classList.toggle("selected", part === this.nodes[index]);
    }
    this.svg.classList.toggle("focused", index >= 0);
    byId("selection").replaceChildren();
    if (index >= 0) {
      const names = this.nodes[index].dataset.names.replaceAll(" ", ", ");
      byId("selection").append(element("h3", "Selected"), element("p", element("code", names)));
      const tie = (edge) => edge.classList.contains("tie");
      this.list("Depends on", outgoing.filter((edge) => !tie(edge)));
      this.list("Is read by", incoming.filter((edge) => !tie(edge)));
      this.list("Moves with", [...outgoing, ...incoming].filter(tie));
    }
  }

  list(heading, edges) {
    if (edges.length > 0) {
      byId("selection").append(element("h4", heading));
    }
    for (const edge of edges) {
      const other = Number(edge.dataset.from) + Number(edge.dataset.to) - this.selected;
      const label = all(this.nodes[other], "text").map((line) => line.textContent);
      const button = element("button", label.join(", "));
      button.addEventListener("click", () => {
        this.visit(other);
        this.svg.focus();
      });
      const lines = edge.querySelector("title").textContent.split("\n");
      byId("selection").append(button, ...lines.map((line) => element("p", element("code", line))));
    }
  }

  /** Marks the nodes with a name that contains the text, and returns their indices. */
  search(text) {
    const wanted = text.trim().toLowerCase();
    const found = [];
    this.nodes.forEach((node, index) => {
      const matches = wanted !== "" && node.dataset.names.toLowerCase().includes(wanted);
      if (node.classList.toggle("match", matches)) {
        found.push(index);
      }
    });
    return found;
  }
}

function listenToKeys(canvas) {
  const actions = new Map([
    ["+", () => canvas.zoom(1.3)],
    ["=", () => canvas.zoom(1.3)],
    ["-", () => canvas.zoom(1 / 1.3)],
    ["0", () => canvas.fit()],
    ["ArrowLeft", () => canvas.pan(-80, 0)],
    ["ArrowRight", () => canvas.pan(80, 0)],
    ["ArrowUp", () => canvas.pan(0, -80)],
    ["ArrowDown", () => canvas.pan(0, 80)],
    ["n", () => canvas.step(1)],
    ["p", () => canvas.step(-1)],
    ["/", () => byId("search").focus()],
    ["Escape", () => canvas.select(-1)],
  ]);
  canvas.svg.addEventListener("keydown", (event) => {
    if (actions.has(event.key) && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      actions.get(event.key)();
    }
  });
}

function listenToPointer(canvas) {
  const svg = canvas.svg;
  let last = null;
  let dragged = 0;
  svg.addEventListener("pointerdown", (event) => {
    last = event;
    dragged = 0;
  });
  window.addEventListener("pointermove", (event) => {
    last = event.buttons === 1 ? last : null;
    if (last) {
      const [right, down] = [last.clientX - event.clientX, last.clientY - event.clientY];
      dragged += Math.hypot(right, down);
      canvas.pan(right, down);
      last = event;
    }
  });
  svg.addEventListener("click", (event) => {
    if (dragged < 4) {
      canvas.select(canvas.nodes.indexOf(event.target.closest(".node")));
    }
  });
  svg.addEventListener("wheel", (event) => {
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      const box = svg.getBoundingClientRect();
      const right = event.clientX - box.left - box.width / 2;
      const down = event.clientY - box.top - box.height / 2;
      canvas.zoom(event.deltaY < 0 ? 1.2 : 1 / 1.2, right, down);
    }
  });
}

function setUpGraph() {
  const canvases = all(document, ".canvas").map((svg) => new Canvas(svg));
  const current = () => canvases[byId("view").selectedIndex];
  let found = [];

  function search() {
    found = current().search(byId("search").value);
    const count = found.length === 1 ? "1 box" : `${found.length} boxes`;
    byId("found").textContent = byId("search").value.trim() === "" ? "" : `found in ${count}`;
  }

  function show() {
    for (const canvas of canvases) {
      canvas.svg.parentElement.hidden = canvas !== current();
      canvas.select(-1);
    }
    current().open();
    search();
  }

  all(document, ".tools, #keys").forEach((control) => (control.hidden = false));
  canvases.forEach(listenToKeys);
  canvases.forEach(listenToPointer);
  byId("view").parentElement.hidden = canvases.length === 1;
  byId("view").addEventListener("change", show);
  byId("zoom-in").addEventListener("click", () => current().zoom(1.3));
  byId("zoom-out").addEventListener("click", () => current().zoom(1 / 1.3));
  byId("fit").addEventListener("click", () => current().fit());
  byId("search").addEventListener("input", search);
  byId("search").addEventListener("keydown", (event) => {
    if (event.key === "Enter" && found.length > 0) {
      current().visit(found[(found.indexOf(current().selected) + 1) % found.length]);
    }
  });
  window.addEventListener("resize", () => current().open());
  window.addEventListener("afterprint", () => current().open());
  window.addEventListener("beforeprint", () => {
    const { svg, size } = current();
    svg.style.height = `min(${size.height}px, ${(18 * size.height) / size.width}cm)`;
    svg.setAttribute("viewBox", `0 0 ${size.width} ${size.height}`);
  });
  show();
}

/** Paper cannot be clicked, so it gets all that the disclosures hold. */
function setUpPrinting() {
  let closed = [];
  window.addEventListener("beforeprint", () => {
    closed = all(document, "details:not([open])");
    closed.forEach((details) => (details.open = true));
  });
  window.addEventListener("afterprint", () => closed.forEach((details) => (details.open = false)));
}

setUpPrinting();
if (byId("graph")) {
  setUpGraph();
}
