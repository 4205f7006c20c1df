"use strict";
// Saves charts, picks out one line of a chart, and unfolds the target of a link. The page reads the same without it.
document.documentElement.classList.add("scripted");

// A saved chart is as wide as one column of a journal, where its text is just over 7 points.
const INCHES = 3.3;
const MARGIN = 6;
const LINE = 17;
const KEY = 38;

function add(parent, name, attributes, text = "") {
  const child = parent.appendChild(document.createElementNS("http://www.w3.org/2000/svg", name));
  Object.entries(attributes).forEach(([key, value]) => child.setAttribute(key, value));
  child.textContent = text;
  return child;
}

// Writes text in as many lines as it needs, breaking at a space where it can. Returns the next free baseline.
function wrap(svg, text, x, y, right, attributes) {
  const rest = [...text];
  for (; rest.length; y += LINE) {
    const line = add(svg, "text", {x, y, fill: "#22272e", ...attributes}, rest.join(""));
    let end = rest.length;
    while (end > 1 && x + line.getComputedTextLength() > right) {
      const space = rest.lastIndexOf(" ", end - 2);
      end = space > 0 ? space + 1 : end - 1;
      line.textContent = rest.slice(0, end).join("");
    }
    rest.splice(0, end);
  }
  return y;
}

// The chart with its title and legend drawn in, and nothing left to the page's style sheet.
function standAlone(figure) {
  const chart = figure.querySelector(".chart");
  const frame = chart.viewBox.baseVal;
  const title = figure.querySelector("figcaption").textContent;
  const svg = document.body.appendChild(chart.cloneNode(true));
  svg.removeAttribute("class");
  svg.querySelectorAll("[class]").forEach(shape => shape.removeAttribute("class"));
  const heading = add(svg, "g", {});
  const headingHeight = wrap(heading, title, 0, 0, frame.width, {"font-weight": 600});
  heading.setAttribute("transform", `translate(0 ${10 - headingHeight})`);
  let baseline = frame.height + LINE;
  figure.querySelectorAll(".legend button").forEach(key => {
    add(svg, "g", {transform: `translate(0 ${baseline - 9})`})
      .append(...[...key.querySelectorAll("path")].map(path => path.cloneNode()));
    baseline = wrap(svg, key.textContent.trim(), KEY, baseline, frame.width, {});
  });
  const box = svg.getBBox();
  svg.remove();
  const [x, y] = [box.x, box.y].map(edge => Math.floor(edge) - MARGIN);
  const [width, height] = [Math.max(box.width, frame.width), box.height].map(size => Math.ceil(size) + 2 * MARGIN);
  svg.prepend(add(svg, "title", {}, title), add(svg, "rect", {x, y, width, height, fill: "#fff"}));
  svg.setAttribute("viewBox", [x, y, width, height].join(" "));
  svg.setAttribute("width", INCHES + "in");
  svg.setAttribute("height", (INCHES * height / width).toFixed(3) + "in");
  // XML has no way to write these characters, which a name may hold.
  return new XMLSerializer().serializeToString(svg).replace(/[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g, " ");
}

function save(button) {
  const link = document.createElement("a");
  link.download = button.value;
  link.href = "data:image/svg+xml;charset=utf-8," + encodeURIComponent(standAlone(button.closest("figure")));
  link.click();
}

// Fades the other lines. Bands and markers go by their colour alone.
function pick(key) {
  const figure = key.closest("figure");
  const keys = [...figure.querySelectorAll(".legend button")];
  const picked = key.getAttribute("aria-pressed") !== "true";
  keys.forEach(other => other.setAttribute("aria-pressed", picked && other === key));
  const colour = path => path.getAttribute("stroke") ?? path.getAttribute("fill");
  const dashes = path => path.getAttribute("stroke-dasharray");
  const own = key.querySelector("path");
  const others = keys.filter(other => picked && other !== key).map(other => other.querySelector("path"));
  figure.querySelectorAll(".chart path").forEach(path => path.classList.toggle("faded",
    others.some(other => colour(other) === colour(path) && (colour(own) !== colour(path) || dashes(other) === dashes(path)))));
}

document.addEventListener("click", event => {
  const button = event.target.closest("button");
  if (button) {
    (button.closest(".legend") ? pick : save)(button);
  }
});

// Not every browser unfolds the target of a link by itself.
function unfold() {
  const target = document.getElementById(location.hash.slice(1));
  for (let fold = target?.closest("details"); fold; fold = fold.parentElement.closest("details")) {
    fold.open = true;
  }
  target?.scrollIntoView();
}

addEventListener("hashchange", unfold);
unfold();
