const VIEWS = new Map([["limits", openLimits], ["tables", openTables], ["discrepancies", openDiscrepancies]]);

function openAddress() {
  const state = address();
  const view = VIEWS.has(state.get("view")) ? state.get("view") : "limits";
  for (const link of document.querySelectorAll("nav a")) {
    const isOpen = link.dataset.view === view;
    $(`${link.dataset.view}-view`).hidden = !isOpen;
    link.ariaCurrent = isOpen ? "page" : null;
  }
  VIEWS.get(view)(state);
}

// A change of view keeps the rest of the address.
for (const link of document.querySelectorAll("nav a"))
  link.onclick = () => void (link.href = linkTo({ view: link.dataset.view }));

setUpLimits();
setUpTables();
setUpDiscrepancies();
addEventListener("hashchange", openAddress);
openAddress();
if (!location.hash && matchMedia("(pointer: fine)").matches) {
  $("designation").focus();
  $("designation").select();
}
