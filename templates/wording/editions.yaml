# Editions that have a successor.
superseded:
  en: "{rules} has been superseded by {successor}, which has the same figures and checks the data more closely. Name that version for new work."
  zh: "{rules} 已由 {successor} 代替。新版本的标准数值不变，对数据的检查更为严格，新的评估请改用新版本。"
edits_left_behind:
  en: "This edited copy of an earlier version is not used: {used} was applied, without its changes. Carry them over to a copy of that version, or name the earlier one."
  zh: "未采用这份经过修改的旧版本副本：实际采用的是 {used}，其中不含这些修改。请将修改转入新版本的副本，或指定采用旧版本。"
superseded_listed:
  en: "{count} superseded versions can still be named; --json lists them."
  zh: "另有 {count} 个已被代替的旧版本，仍可按版本号使用；加 --json 可列出。"
