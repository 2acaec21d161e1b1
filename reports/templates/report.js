"use strict";
const byId = (id) => document.getElementById(id);

// Paper has no way to unfold a section.
addEventListener("beforeprint", () => {
  for (const section of document.querySelectorAll("details.print")) section.open = true;
});

function listFindings(findings) {
  const FIRST_PAGE = 25;
  const [account, rule, more] = ["filter-account", "filter-rule", "more"].map(byId);
  let limit = FIRST_PAGE;

  // Every value goes in as text, never as markup.
  function row([account, period, record, rule, expected, actual, difference, cause, message, excuse]) {
    const tr = document.createElement("tr");
    for (const text of [account, period, record, rule]) tr.insertCell().textContent = text;
    for (const text of [expected, actual, difference]) {
      Object.assign(tr.insertCell(), { textContent: text, className: text?.length > 24 ? "" : "n" });
    }
    const note = Object.assign(document.createElement("small"), { textContent: message });
    tr.insertCell().append(excuse ? `${cause} (${excuse})` : cause, note);
    return tr;
  }

  function show() {
    const wanted = account.value.trim().toLowerCase();
    // A whole account's name shows that account alone, not also those that contain it.
    const whole = findings.some((finding) => finding[0].toLowerCase() === wanted);
    const named = (name) => (whole && wanted ? name === wanted : name.includes(wanted));
    const matching = findings.filter(
      (finding) => named(finding[0].toLowerCase()) && (!rule.value || finding[3] === rule.value),
    );
    const shown = matching.slice(0, limit);
    byId("rows").replaceChildren(...shown.map(row));
    const count = (list) => list.length.toLocaleString("en");
    byId("filter-count").value = `Showing ${count(shown)} of ${count(matching)} matching`;
    more.hidden = shown.length === matching.length;
  }

  const rules = [...new Set(findings.map((finding) => finding[3]))].filter(Boolean);
  rules.sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  rule.append(...rules.map((id) => new Option(id, id)));
  byId("filter").addEventListener("submit", (event) => event.preventDefault());
  byId("filter").addEventListener("input", () => {
    limit = FIRST_PAGE;
    show();
  });
  more.addEventListener("click", () => {
    limit *= 4;
    show();
  });
  show();
}

if (byId("filter")) listFindings(JSON.parse(byId("data").textContent));
