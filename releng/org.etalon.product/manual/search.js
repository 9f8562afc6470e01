// Searches the sections of index.js, which is a script because a page from a disk may fetch nothing.
// A section is [address, the page's title, heading, text].
"use strict";

const MOST_RESULTS = 40;
const EXCERPT = 180;

// Chinese has no spaces, so its text is searched for every pair of neighbouring characters.
function termsOf(query) {
  const words = query.normalize("NFKC").toLowerCase().match(/\p{sc=Han}+|[^\p{sc=Han}\s,。、?"“”]+/gu) ?? [];
  const pairs = word => [...word].slice(1).map((second, i) => [...word][i] + second);
  return [...new Set(words.flatMap(word => /^\p{sc=Han}{2,}$/u.test(word) ? pairs(word) : [word]))];
}

// The sections that hold the most terms. A term in a heading counts most, and the guide comes before the reference.
function find(terms) {
  const rated = sections.map(section => {
    const [address, title, heading, text] = section.map(field => field.normalize("NFKC").toLowerCase());
    const weights = terms.map(term =>
      8 * heading.includes(term) + 3 * title.includes(term) + Math.min(3, text.split(term).length - 1));
    const score = weights.reduce((sum, weight) => sum + weight, 0) * (address.startsWith("docs/guide/") ? 2 : 1);
    return {section, held: weights.filter(Boolean).length, score};
  });
  const most = Math.max(1, ...rated.map(hit => hit.held));
  // A pair that straddles two Chinese words is seldom there, so one term may then be missing.
  const least = terms.some(term => /\p{sc=Han}/u.test(term)) ? Math.max(1, most - 1) : most;
  return rated.filter(hit => hit.held >= least).sort((a, b) => b.score - a.score).map(hit => hit.section);
}

function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function excerpt(text, terms) {
  const any = new RegExp("(" + terms.map(term => term.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|") + ")", "i");
  const start = Math.max(0, text.search(any) - EXCERPT / 4);
  const part = (start > 0 ? "…" : "") + text.slice(start, start + EXCERPT) + (start + EXCERPT < text.length ? "…" : "");
  return element("p", ...part.split(any).map((piece, i) => i % 2 ? element("mark", piece) : piece));
}

const query = new URLSearchParams(location.search).get("q") ?? "";
const terms = termsOf(query);
const found = find(terms).slice(0, MOST_RESULTS);
document.querySelector("input[name=q]").value = query;
document.getElementById("twin").search = location.search;
document.getElementById("nothing").hidden = found.length > 0 || terms.length === 0;
for (const [address, title, heading, text] of found) {
  const link = element("a", title === heading ? title : title + " › " + heading);
  link.href = address;
  document.getElementById("results").append(element("li", link, excerpt(text, terms)));
}
