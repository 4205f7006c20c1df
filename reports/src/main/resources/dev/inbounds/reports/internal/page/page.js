"use strict";
// Saves charts, picks out one line of a chart, and jumps to a section. The page reads the same without it.
document.documentElement.classList.add("scripted");

const MARGIN = 12;
const LINE = 17;
const KEY = 38;

function add(parent, name, attributes, text = "") {
  const child = parent.appendChild(document.createElementNS("http://www.w3.org/2000/svg", name));
  Object.entries(attributes).forEach(([key, value]) => child.setAttribute(key, value));
  child.textContent = text;
  return child;
}

// The chart with its title and legend drawn in, and nothing left to the page's style sheet.
function standAlone(figure) {
  const chart = figure.querySelector(".chart");
  const title = figure.closest("section").querySelector("h2, h3").textContent + ": "
    + figure.querySelector("figcaption").textContent;
  const svg = document.body.appendChild(chart.cloneNode(true));
  svg.removeAttribute("class");
  svg.querySelectorAll("[class]").forEach(shape => shape.removeAttribute("class"));
  add(svg, "text", {y: -10, fill: "#22272e", "font-weight": 600}, title);
  figure.querySelectorAll(".legend button").forEach((key, row) => {
    const y = chart.viewBox.baseVal.height + (row + 1) * LINE;
    svg.appendChild(key.querySelector("path").cloneNode()).setAttribute("transform", `translate(0 ${y - 9})`);
    add(svg, "text", {x: KEY, y, fill: "#22272e"}, key.textContent.trim());
  });
  const box = svg.getBBox();
  svg.remove();
  const [x, y] = [box.x, box.y].map(edge => Math.floor(edge) - MARGIN);
  const [width, height] = [box.width, box.height].map(size => Math.ceil(size) + 2 * MARGIN);
  svg.prepend(add(svg, "title", {}, title), add(svg, "rect", {x, y, width, height, fill: "#fff"}));
  svg.setAttribute("viewBox", [x, y, width, height].join(" "));
  svg.setAttribute("width", width);
  svg.setAttribute("height", height);
  // XML has no way to write these characters, which a name may hold.
  return new XMLSerializer().serializeToString(svg).replace(/[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g, " ");
}

function save(button) {
  const link = document.createElement("a");
  link.download = button.value;
  link.href = "data:image/svg+xml;charset=utf-8," + encodeURIComponent(standAlone(button.closest("figure")));
  link.click();
}

// Fades the other lines. A band or dot has only a colour, so it stays only if no other line shares that colour.
function pick(key) {
  const figure = key.closest("figure");
  const keys = [...figure.querySelectorAll(".legend button")];
  const picked = key.getAttribute("aria-pressed") !== "true";
  keys.forEach(other => other.setAttribute("aria-pressed", picked && other === key));
  const pen = path => path.getAttribute("stroke") + path.getAttribute("stroke-dasharray");
  const others = keys.filter(other => picked && other !== key).map(other => other.querySelector("path"));
  figure.querySelectorAll(".chart path").forEach(path => path.classList.toggle("faded",
    others.some(other => pen(other) === pen(path) || other.getAttribute("stroke") === path.getAttribute("fill"))));
}

document.addEventListener("click", event => {
  const button = event.target.closest("button");
  if (button) {
    (button.closest(".legend") ? pick : save)(button);
  }
});

document.querySelector("nav select")?.addEventListener("change", event => {
  document.getElementById(event.target.value).scrollIntoView();
  location.hash = event.target.value;
  event.target.selectedIndex = 0;
});
