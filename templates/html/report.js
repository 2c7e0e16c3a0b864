// Opens the steps that the engine wrote. No rule is evaluated here.
(function () {
  "use strict";
  var stored = document.getElementById("all-steps");
  var all = stored && JSON.parse(stored.textContent);

  function show(id) {
    var subject = all.subjects.find(function (entry) { return entry[0] === id; });
    var viewer = document.getElementById("viewer");
    var body = viewer.querySelector("tbody");
    document.getElementById("lookup").subject.value = id;
    document.getElementById("absent").hidden = Boolean(subject);
    viewer.hidden = !subject;
    if (!subject) return;
    viewer.querySelector("h3").textContent = subject[1];
    body.textContent = "";
    // Four numbers make a line: its depth, then its three texts.
    for (var at = 0, lines = subject[2]; at < lines.length; at += 4) {
      var row = body.insertRow();
      for (var cell = 1; cell < 4; cell++) row.insertCell().textContent = all.texts[lines[at + cell]];
      row.cells[0].style.setProperty("--depth", lines[at]);
    }
    var firm = viewer.querySelector(".firm div");
    firm.textContent = "";
    for (at = 0, lines = subject[3]; at < lines.length; at += 2) {
      var line = firm.appendChild(document.createElement("p"));
      line.style.setProperty("--depth", lines[at]);
      line.textContent = all.texts[lines[at + 1]];
    }
    firm.parentNode.hidden = !lines.length;
  }

  function cellAt(event, cells) {
    var point = new DOMPoint(event.clientX, event.clientY).matrixTransform(cells.getScreenCTM().inverse());
    return "r" + (Math.floor(point.y) + 1) + "c" + (Math.floor(point.x) + 1);
  }

  function openTarget() {
    var target = document.getElementById(location.hash.slice(1));
    if (target && target.tagName === "DETAILS") target.open = true;
  }

  document.addEventListener("click", function (event) {
    var link = event.target.closest("[data-id]");
    var cells = event.target.closest("#cells");
    if (all && (link || cells)) {
      show(link ? link.getAttribute("data-id") : cellAt(event, cells));
      document.getElementById("steps").scrollIntoView();
    } else if (link && link.hasAttribute("href")) {
      document.querySelector(link.getAttribute("href")).open = true;
    }
  });
  addEventListener("hashchange", openTarget);
  addEventListener("beforeprint", function () {
    document.querySelectorAll("details").forEach(function (details) { details.open = true; });
  });
  openTarget();
  if (all) {
    document.getElementById("lookup").addEventListener("submit", function (event) {
      event.preventDefault();
      show(event.target.subject.value.trim());
    });
    show(all.subjects[0][0]);
  }
})();
