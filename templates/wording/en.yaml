# The English words of reports, explanations and notes. zh.yaml has the same keys.
# {count:row/rows} gives "1 row" or "2 rows"; {count:?is/are} gives the word alone.

general:
  comma: ", "
  semicolon: "; "
  or: " or "
  space: " "
  and_more: "{listed} and {more} more"
  subjects: subjects
  cells: cells
  unknown: "?"
  undecided: undecided
  not_given: not given
  for_want_of: "undecided, for want of {inputs}"
  modified: "{rules} (MODIFIED)"
  unmodified: "{rules}"
  rules_line: "Rules: {rules}"
  readings_line: "Readings: {readings}"
  stop: "."
  with_unit: "{label} ({unit})"
  some_files: "{count} files, such as {listed}"

steps:
  has_value: "{label} {value}"
  labelled: "{label}: {value}"
  equals: "{step} = {working}"
  by_working: "{step}: {working}"
  because: "{step}, as {reasons}"
  is: "{label} is “{value}”"
  is_given: "{label} is given"
  is_not_given: "{label} is not given"
  by_reading: "read as {name}={choice}"
  in_gap: "{band}; {level} starts at {start}"
  see_above: see above
  more_rows: "and {count} more"
  round_up: "{value} rounded up"
  round_down: "{value} rounded down"
  round_half_up: "{value} rounded half up"
  in_steps: "{rounded} in steps of {step}"
  rounded_to: "{rounded} to {result}"
  of_min: "the least of {values}"
  of_max: "the greatest of {values}"
  of_mean: "the mean of {values}"
  of_most_severe: "the most severe of {values}"
  operator_not: "not {first}"
  operator_and: "{first} and {rest}"
  operator_or: "{first} or {rest}"
  operator_in: "{first} is one of {rest}"
  part_absent: "no {part} are given"
  over_count_all: "counted from the {part}"
  over_count: "{hits} of {rows} {part} with {what}"
  over_share: "{hits} of {rows} {part} with {what}"
  over_sum: "the sum of {what} over {rows} {part}"
  over_product: "the product of {what} over {rows} {part}"
  over_mean: "the mean of {rows} {part}"
  over_min: "the least {what} of {rows} {part}"
  over_max: "the greatest {what} of {rows} {part}"
  over_most_severe: "the most severe {what} of {rows} {part}"
  over_any: "whether any of {rows} {part} has {what}"
  over_all: "whether all of {rows} {part} have {what}"
  rows_on_demand: "for its rows, run lrc explain"
  does_not_apply: "it does not apply"
  "and": " and "
  operator_not_in: "{first} is none of {rest}"

origins:
  from_row: "{file}, row {row}"
  from_line: "{file}, line {row}"
  from_file: "{file}"
  from_series: "{file}, mean of {row} year(s)"
  from_regions: "shared out by area from {files}"
  from_period: "{first} to {last}"
  from_ellipsoid: measured on the ellipsoid
  from_table: given
  from_set: set for this assessment
  from_default: the rule file's default
  from_outline: "measured on its outline"
  from_measure: "a planned measure"
  from_costs: "the costs of the planned measures"
  from_before: "before the planned measures"
  from_id: "from its id"
  from_all: "summed over all subjects"
  from_neighbours: "from the neighbouring cells"
  from_shapes: "measured on {file}"

conclusion:
  so_many: "{count}\u00a0{value}"
  conclusion_one: "{name}: {label} is {value}."
  conclusion_none: "None of the {total} {noun} can be decided yet."
  conclusion_words: "Of {total} {noun}, by {label}: {counts}."
  conclusion_numbers: "Over {total} {noun}, {label} runs from {least} to {most}."
  conclusion_open: "{sentence} {count} cannot be decided yet."
  wanting: "To decide {count} of the {noun}, supply {inputs}."
  wanting_rows: "{count} of the {noun} {count:?has/have} no {part} from which to compute {inputs}. Use a longer period, or supply those values."
  concerns: "This concerns {count} of {total}: {subjects}."
  concerns_all: This concerns all of them.
  region_check: "This concerns {count:region/regions} under the grid: {subjects}."
  unchecked: "Whether {check} could not be checked, for want of {inputs}."
  conclusion_verdicts: "Of {total} {noun}: {counts}."
  concerns_rows: "This concerns {count} of the {part}: {rows}."

notes:
  encoding: "Read as {encoding} text."
  dated: "The assessment is dated {day}, and is made under {rules}."
  decimal_comma: A comma is read as the decimal mark.
  sheet: "The sheet {sheet} was read."
  header_rows: "The header is in {count:?row/rows} {rows}."
  rows_aside: "{count:row/rows} of notes, totals or repeated headers left out: {rows}."
  unused_columns: "Columns not read: {columns}."
  unit_assumed: "Column {column} names no unit, and is taken to be in {unit}."
  unit_converted: "Column {column} was converted from {given} to {unit}."
  subjects_read: "{count:subject/subjects} read."
  parts_read: "{count:row/rows} of {part} read."
  ids_by_row: No column gives an id or a name, so the rows are numbered from 1.
  joined_by_id: "{count:row/rows}, joined by id to {matched:subject/subjects}."
  joined_by_name: "{count:row/rows}, joined by name to {matched:subject/subjects}."
  for_all_subjects: No column gives an id or a name, so the table holds for every subject.
  series: "{name} is the mean of a yearly series, of at least {least:year/years}."
  no_crs: The file states no coordinate system, and is taken to be in longitude and latitude.
  projected: "Converted from the coordinate system {crs}."
  datum: "Coordinates were corrected from {datum}."
  grid: "{count:cell/cells} of {size} over {regions:region/regions}, clipped to them. Projection: {crs}."
  layer_sum: "{name} is summed over each subject from pixels in {unit}."
  layer_density: "{name} is the density in {unit} times each subject's area."
  layer_mean: "{name} is averaged over each subject from pixels in {unit}."
  layer_first: "A table gives {name} too. It is used only where this raster has no data."
  no_data_means: "No-data pixels count as {value}, as the assessment states."
  set_used: "No file gives {label} for {count:subject/subjects}; the value set for this assessment, {value}, is used there."
  default_used: "No file gives “{label}” for {count:subject/subjects}; the default, “{value}”, is used there."
  layout: "Read in the {layout} layout."
  empty_file: The file is empty.
  time_column: "The time is taken from column {column}."
  times_converted: "Times that name their zone were converted to {zone}."
  timezone: "The period, and times that name no zone, are in {zone}."
  period: "Observed from {first} to {last}, as the assessment states."
  first_and_last: "The first stroke in that period is at {first}, and the last at {last}."
  empty_years: "No records in the years that begin in: {years}."
  coverage_inferred: The area that the data cover is inferred from where the strokes lie.
  ignored: "These inputs belong to another edition, and {rules} does not use them: {names}."
  planned: "The result assumes a measure that is only planned. {label}: {value}."
  part_default: "Defaults used among the {part}: {defaults}."
  part_set: "“{label}” is not given for {count} of the {part}; the value set for this assessment, “{value}”, is used there."
  default_of: "{label} “{value}” ({count})"
  hull_inferred: "The area that this file covers is taken to be the hull around its shapes. To state it, use `covers`."

counts:
  count_records: records read
  count_rejected: dropped as unreadable
  count_in_cloud: dropped as in-cloud
  count_filtered_fix_type: "dropped as not of fix type {fix_types}"
  count_filtered_current: "dropped as not of magnitude {currents}"
  count_duplicates: dropped as duplicates
  count_outside_period: dropped as outside the period
  count_strokes: ground strokes
  count_strokes_placed: of them counted for a subject
  count_flashes: flashes
  count_flashes_placed: of them counted for a subject

findings:
  rules_modified: "The rules are modified: {files} bears a built-in name and version, but differs in meaning."
  example_fails: "The worked example \"{example}\" fails: {name} is {found}, where it expects {expected}. Check the last edit, or update the example."
  more_fail: "{count} more expected {count:?value fails/values fail}. `lrc rules test` lists them all."
  not_in_force: "{rules} applies from {effective}, and is not yet in force on {day}."
  other_rules: "The assessment file names {named}, but {used} was applied instead."
  copy_beside: "This copy beside the assessment file differs from the rules in force, and is not used. To use it, state `rules: .`"
  passed_over: "This edition is not used: the rule file asks for {used}. To use it, change `uses` or `extends` there."
  near_miss: "Column {header} is not read, although it looks like {name}. Only if it holds just that, state `columns: {{{name}: {header}}}`."
  likely_fill: "Column {column} holds {value}, which often stands for no data. If it does, state `no_data: {value}`."
  at_origin: "Some strokes lie at latitude 0, longitude 0, which often stands for no place."
  serial_ids: "The ids are mere serial numbers, and no names confirm the join. Check that both files count in the same order."
  sheet_without_header: "The sheet {sheet} looks like more of the table, but has no header and is not read."
  unit_line_unread: "The table names the unit {stated}, which is not known. Column {column} is taken to be in {unit}; if it is not, state its `units`."
  short_rows: "{count:row/rows} with fewer cells than the header: {rows}. The last cells are taken to be empty; check that no value has slipped."
  unusual: "The median of {name} is {median}, where {usual} is usual. Check what the column holds, and its unit."
  absent: This optional file is absent.
  likely_match: "{text} in row {row} matches no subject, and is not used. Is it {match}?"
  unmatched_rows: "{count:row/rows} {count:?matches/match} no subject, and {count:?is/are} not used: {rows}."
  unmatched_subjects: "No row for {count:subject/subjects}: {subjects}."
  repeated_ids: "{count:id/ids} of {part} {count:?repeats/repeat}; these are told apart by row: {ids}."
  repaired: "{count:invalid outline/invalid outlines} repaired, in {count:?row/rows} {rows}. Check {count:?its/their} area."
  overlaps: "{count:pair/pairs} of outlines {count:?overlaps/overlap}, and what lies in both counts for both: {pairs}."
  no_column: "No column gives {name}, so whatever needs it is undecided."
  rejected_rows: "{count:unreadable record/unreadable records} dropped, such as: {rows}."
  none_placed: Not one stroke lies in any subject. Check that both files are of the same area.
  large_dropped: "The filter dropped {count:stroke/strokes} of large current. That lowers the mean current, and any share of large currents."
  short_span: "The records run only from {first} to {last}, a small part of the stated period. If files are lacking, the density is too low."
  empty_months: "No records in {months}, between two busy months. If a file is lacking, the density is too low."
  overruled: "A table gives {label} for {count:subject/subjects}. It is used there, in place of what the strokes would give."
  default_in_gaps: "“{label}” is left empty for {count:subject/subjects}, and is taken as “{value}”: {subjects}."
  contradicted: "For {count:subject/subjects} the {label} that is given differs from what the other inputs give, and the given one is used: {subjects}."
  set_unused: "The value set for {label}, {value}, is used nowhere: the files give it for every subject."
  layer_unused: "These rules have no use for the layer {name}."
  layer_gaps: "The raster lacks data for some or all of {count:subject/subjects}, so it gives them no value: {subjects}. If no-data means none, state `no_data_means: 0`."
  no_rows: "No {part} are given for {count:subject/subjects}, so {count:?it is/they are} taken to have none: {subjects}."
  planned_in_vain: "A planned measure changes nothing, as all have that or better already. {label}: {value}."
  regions_without_cell: "{count:region/regions} {count:?is/are} too small to cover most of any cell, and {count:?has/have} no cell of {count:?its/their} own: {subjects}. Amounts such as people still count in the cells; for more, use smaller cells."
  rows_outside: "{count} of the {total} {part} belong to no subject, and count at most as neighbours: {rows}."
  sheets_unread: "These sheets are not read: {sheets}. A part's sheet bears one of these names, or its label: {parts}."
  no_distance: "{count:row/rows} with no distance above zero {count:?is/are} left out: {rows}."
  no_group: "{count:row/rows} in no group {count:?counts/count} only for the whole."
  groups_unused: "The edition has no row for these groups, which is why it does not use them: {groups}. Its rows are: {rows}."
  rows_far: "{count} of the {total} {part} lie farther from the subjects than those are across, yet are used as the nearest: {rows}. Check their coordinates."

provenance:
  standard: read in the standard
  draft: read in the draft
  several_sources: from several sources that agree, not from the standard
  one_source: from one source, not from the standard
  recalled: recalled and unconfirmed
  inferred: inferred, as the standard does not give it
  chosen: chosen by the rule file's author, as the standard is silent
  unstated: source not stated
  mark_several_sources: " [second-hand]"
  mark_one_source: " [one source]"
  mark_recalled: " [unconfirmed]"
  mark_inferred: " [inferred]"
  mark_chosen: " [chosen]"
  mark_unstated: " [source not stated]"
  status_built-in: built in
  status_modified: MODIFIED
  status_own: the user's own
  paper: "read in the paper"
  fitted: "fitted to the user's own data"
  mark_fitted: " [fitted]"

roles:
  role_subjects: subjects
  role_table: table
  role_part: parts
  role_strokes: strokes
  role_raster: raster
  role_coverage: coverage
  role_submission: "submitted table"
  role_result: "result checked against"
  role_outlines: "outlines"

progress:
  reading_subjects: Reading subjects and tables
  laying_grid: Laying the grid
  reading_raster: Reading a raster
  reading_strokes: Reading strokes
  grouping_strokes: Grouping strokes
  placing_strokes: Placing strokes
  evaluating: Evaluating the rules
  writing_results: Writing the results
  writing_report: Writing the report
  setting_pdf: "Setting the PDF"
  signing: "Signing"
  trying_measures: "Trying the measures"
  measuring_shapes: "Measuring shapes"
  measuring_overlaps: "Measuring overlaps"
  measuring_cover: "Measuring the area covered"
  writing_letters: "Writing a report for each"
  fitting: "Fitting"

console:
  findings_count: "{count:finding/findings}:"
  no_findings: "No findings."
  more_findings: "and {count} more, in the report"
  report_at: "Report: {path}"
  finding_word: finding
  note_word: note

report:
  unsigned: "Not signed"
  made_with: "Made with lrc {version}"
  not_mild: Undecided is not a mild result.
  h_conclusion: Conclusion
  h_before: Before you rely on this
  h_findings: Findings
  h_unchecked: Not checked
  h_results: Results
  h_steps: Steps
  h_data: Data used and dropped
  h_readings: Readings in force
  h_basis: Basis
  h_assumed: For all files
  h_values: Tables and constants
  weigh_findings: "{count:finding/findings} to weigh"
  unconfirmed_count: "{count:value/values} in the rules {count:?is/are} not from the standard"
  readings_changed: "Not the default reading: {readings}"
  readings_default: "{count:open question/open questions} of the text {count:?is/are} read in the default way"
  readings_intro: Where the text can be read in more than one way, these choices were applied.
  by_default: default
  not_default: not the default
  why_default: "Why this default:"
  other_choices: "Also possible:"
  decided_anyway: "{count} of the decided ones lack an input that cannot change the result."
  map_of: "Map of {label}"
  map_hint: "Drag, scroll or click the map."
  map_circles: Circles show the area surveyed around each site.
  north: "N"
  table_cut: "The {shown} most severe of {total} are listed. results.csv has them all."
  steps_intro: "Each line is one step, with its clause and the source of its value."
  c_id: id
  c_name: name
  c_missing: lacking
  c_step: step
  c_clause: clause
  c_source: "source"
  c_status: status
  c_what: what
  c_value: value
  c_confirmed: how confirmed
  identity: Identity of the rule set
  effective: "in force from {date}"
  sheet_results: Results
  sheet_about: About
  signed: "Certified by {signer}, {time}"
  signed_trial: "Signed for trial only, by {signer}, {time}"
  cover_number: "Report no."
  cover_client: "Client"
  cover_assessor: "Assessor"
  cover_reviewer: "Reviewer"
  cover_date: "Date"
  cover_rules: "Rules"
  h_contents: "Contents"
  h_maps: "Maps"
  h_lightning: "Lightning in the period"
  h_verifying: "How to verify this report"
  h_regions: "Cells by region"
  h_cells: "Single cells"
  c_region: "region"
  c_total: "all"
  c_edition: "standard or rule file, with the SHA-256 of its meaning (manifest.json has that of the file)"
  figure: "Figure"
  map_classes: "A number is drawn in classes that hold about as many subjects each. These are for the eye, and no part of a standard."
  map_layer: "Layer"
  map_in: "Zoom in"
  map_out: "Zoom out"
  map_whole: "Show all"
  close: "Close"
  table_filter: "Filter"
  table_rows: "{from} to {to} of {total}"
  table_before: "Previous"
  table_after: "Next"
  steps_sample: "These are the steps of the most severe one of each result. For any other, run: lrc explain RESULT ID"
  steps_sample_held: "These are the steps of the most severe one of each result. For any other, click it on the map or in a table, or run: lrc explain RESULT ID"
  s_intro: "These are the {count} ground strokes that counted for a subject. They are most frequent in {month}, and between {hour}:00 and {next}:00."
  s_years: "By year"
  s_months: "By month"
  s_hours: "By hour of the day"
  s_sizes: "By {label} ({unit}), of {counted}"
  s_negative: "negative"
  s_positive: "positive"
  steps_elsewhere: "For its steps, run: lrc explain RESULT ID"
  in_section: " (section {number})"
  lacking_names: "Lacking {inputs}: {subjects}."
  months: "January,February,March,April,May,June,July,August,September,October,November,December"
  h_overview: "Overview"
  in_all: "In all, {label}: {value}"
  c_period: "return period"
  years: "years"
  c_share: "share"
  c_drivers: "what drives it"
  times_usual: "{label} {value} ({times} times the usual)"
  map_breaks: "The breaks between classes stand in the rule file, so that maps of different areas compare. Where it states none, each class holds about as many subjects."
  map_smoothed: "{label}, smoothed"
  map_smoothed_note: "Smoothed for the picture only. No result uses it."
  map_dots: "Dots are the {part}."
  many_files: "{count} files, from {first} to {last}"
  hashes_in_manifest: "The hash of each is in manifest.json."

rules:
  r_inputs: Inputs
  r_measured: Measured from the data
  r_rules: Rules
  r_checks: Checks
  r_readings: Readings
  r_examples: Worked examples
  r_part: "For each of the {part}"
  r_range: "range {range}"
  r_default: "default {value}"
  r_otherwise: "if not given: {formula}"
  r_headers: "other headers: {headers}"
  r_when: "when {formula}"
  r_main: "Main result: {name}"
  r_holds: holds
  r_fails: "FAILS: {name} is {found}, not {expected}"
  d_key_assumed: "what is assumed"

survey:
  survey_period: "First and last stroke: {first} to {last}"
  survey_extent: "Longitude {west} to {east}, latitude {south} to {north}"
  survey_currents: "Currents in kA: from {least} to {greatest}, median {median}, mean {mean}; {negative} negative, {positive} positive"
  survey_months: Strokes by month
  survey_fix_types: Ground records by fix type
  survey_rejections: "Rejected (the first {count})"

firmness:
  h_firmness: "How firm is this?"
  f_tipping: "The nearest change of one input that would alter it:"
  f_no_tipping: "No change of a single input would alter it."
  f_input: "{label} {changes} (now {now})"
  f_above: "above {value}"
  f_below: "below {value}"
  f_at_least: "{value} or more"
  f_at_most: "{value} or less"
  f_is: "“{value}”"
  f_leads_to: "{change} → {result}"
  f_readings: "Another reading would alter it:"
  f_no_reading: "No single other reading would alter it."
  f_chance: "From {count} {part}, the exact {confidence} % Poisson interval of {label} is {low} to {high}."
  f_runs: "Across it, {label} runs from {low} to {high}."
  f_holds: "The {label} holds across the interval."
  f_does_not_hold: "The {label} does not hold across the interval: {results}."
  f_possible: "Whatever the lacking inputs are, it is at worst {worst} and at best {best}."
  f_only: "Whatever the lacking inputs are, it can only be {result}."
  f_unbounded: "without limit"
  f_intro: "These could move a result. Under Steps, each subject also has the nearest changes of its inputs that would."
  f_by_chance: "Chance: the result differs at an end of the exact {confidence} % Poisson interval of the count."
  f_undecided: "Undecided. {possible}"
  f_move: "{count} from {old} to {new}"
  f_on_demand: "For this one, run: lrc explain RESULT ID"
  c_doubt: "what could move it"
  c_concerned: "concerned"
  f_harmless: "These other readings change no result: {readings}."
  f_or: " or "

testing:
  t_fails: "the example “{example}” fails: {name} is {found}, not {expected}"
  t_open_both: "{table}: no example lies close to {edge}, on either side"
  t_open_below: "{table}: no example lies just on the lower side of {edge}"
  t_open_above: "{table}: no example lies just on the upper side of {edge}"
  t_none: "{rules}: no examples, which is a failure. Add some under `examples`."
  t_passed: "{rules}: {count:case/cases} of the examples {count:?holds/hold}."
  t_failed: "{rules}: {failed:expected value/expected values} in {count:case/cases} {failed:?fails/fail}. If the change is meant, correct the examples."
  t_reach: "They reach {reached} of {rows} table rows and constants, and pin {pinned} of {thresholds} thresholds on both sides."
  t_unreached: "No example reaches:"
  t_unpinned: "These could move by a printed digit, and no example would fail:"
  k_sound: "{rules}: no faults."
  k_faults: "{rules}: {count:fault/faults} found."

audit:
  a_title: "Audit of {file}"
  a_own_inputs: "Checked from the table's own inputs, under {rules}."
  a_against: "Checked against the result {result}, under {rules}."
  a_understated: "understated"
  a_overstated: "overstated"
  a_unverifiable: "unverifiable"
  a_confirmed: "confirmed"
  a_left_out: "left out"
  a_conclusion: "Of {total} submitted {noun}: {counts}."
  a_nobody: "No row of the table names a subject of the result."
  a_slips: "{count} of the confirmed {count:?has/have} the right result, but a step that differs."
  a_strangers: "{count:claimed id/claimed ids} {count:?does/do} not exist: {listed}."
  a_in_row: "{id} (row {row})"
  a_omitted: "{count:subject/subjects} {count:?is/are} left out: {listed}."
  a_unchecked: "The claimed {label} could not be checked for {count:subject/subjects}, for want of inputs."
  a_differs: "claimed {claimed}, but it is {computed}"
  a_agrees: "claimed {claimed}, which is right"
  a_cannot_tell: "claimed {claimed}, but the rules give no result"
  a_no_claim: "nothing is claimed; it is {computed}"
  a_step: "{label} is claimed as {claimed}, but is {expected}"
  a_first: "First difference: {step}"
  a_working: "{text}; {origin}"
  a_own_figures: "This follows from the table's own earlier figures."
  a_explained: "Another reading gives the claimed values: {readings}."
  a_unexplained: "No other reading gives the claimed values."
  a_rounding: "The rounding of the table's inputs could account for it; ask for more digits."
  a_lacking: "Lacking: {inputs}."
  a_impossible: "So the claim cannot be right."
  a_more: "and {count} more; --out writes them all"
  a_cut: "The first {shown} of {total} are listed. audit.csv has them all."
  a_meaning: "Understated means claimed milder than the rules give. A claimed number counts as equal within its printed precision."
  a_nothing_open: "Every claim that was read is confirmed."
  h_verdicts: "Verdicts"
  h_cases: "Each open case"
  c_verdict: "verdict"
  c_claimed: "claimed"
  c_computed: "by the rules"
  c_first: "first difference"
  c_remarks: "remarks"
  c_row: "row"
  c_explained: "explained by"
  sheet_audit: "Audit"
  sheet_differences: "Differences"
  a_unknown: "no such id"
  a_case: "{subject}: {verdict}; {text}"
  a_half_explained: "Under {readings} the result would be as claimed, but other claimed values would still differ."
  a_kind: "Audit of claimed results"
  a_by_the_rules: "By the rules: {working}"
  a_impossibles: "{count} of the unverifiable cannot be right, whatever the lacking inputs are."
  a_unread: "These columns are not read, so nothing in them is checked: {columns}."

comparison:
  d_title: "{old} compared with {new}"
  d_old: "Old: {rules}"
  d_new: "New: {rules}"
  d_same: "Nothing differs in meaning."
  d_count: "{count:change/changes} in meaning"
  d_wording: "{count:change/changes} of wording, references or provenance, which {count:?moves/move} no result"
  d_file: "The rule set"
  d_words: "The words of {label}"
  d_table: "Table of {label}"
  d_constant: "Constant “{label}”"
  d_reading: "Reading {label}"
  d_part: "Part “{label}”"
  d_input: "Input “{label}”"
  d_measured: "Measured value “{label}”"
  d_rule: "Rule “{label}”"
  d_check: "Check “{label}”"
  d_added: "{what} is new ({facts})"
  d_removed: "{what} is gone ({facts})"
  d_changed: "{what}: {key} was {old}, and is now {new}"
  d_set: "{what}: {key} is new, and is {new}"
  d_unset: "{what}: {key} was {old}, and is gone"
  d_key_band: "band {which}"
  d_key_cell: "the value for {which}"
  d_key_value: "its value"
  d_key_step: "its finest printed digit"
  d_key_unit: "its unit"
  d_key_formula: "its formula"
  d_key_case: "its formula for {which}"
  d_key_otherwise: "its formula"
  d_key_range: "its range"
  d_key_default: "its default"
  d_key_options: "its list of words"
  d_key_aliases: "the other spellings {which}"
  d_key_require: "its condition"
  d_key_when: "the case in which it applies"
  d_key_main: "the main result"
  d_key_results: "the list of results"
  d_key_close_gaps: "how gaps close {which}"
  d_key_ref: "its clause"
  d_key_label: "the label {which}"
  d_worse: "more severe"
  d_milder: "milder"
  d_otherwise: "otherwise changed"
  d_unchanged: "unchanged"
  d_moved: "The {label} changes for {count} of {total} {noun}: {counts}."
  d_none_moved: "The {label} changes for none of the {total} {noun}."
  d_axes: "old ↓  new →"
  d_cut: "The first {shown} of {total} are listed. moved.csv has them all."
  h_changes: "What changed"
  h_matrix: "From result to result"
  h_moved: "Who is affected"
  c_old: "old"
  c_new: "new"
  c_moved: "steps that moved"
  d_key_title: "the title {which}"
  d_key_caveat: "the caveat {which}"
  d_key_confirmed: "how it is confirmed"
  d_key_one_of: "its set of words"
  d_kind: "Comparison of two editions"
  d_key_spelling: "the meaning of “{which}” in a table"
  d_measure: "Measure “{label}”"

verifying:
  v_unsigned: "This report is not signed, so nothing proves who made it. manifest.json, in its folder, lists the hashes of the rules, inputs and outputs. This command checks the folder against that list and evaluates it again. For want of a signature it answers NOT VERIFIED, and then lists what holds:"
  v_trial: "This is a trial certificate. Anyone can make one, so it proves no identity."
  v_signer: "Signer"
  v_issuer: "Certificate issued by"
  v_time: "Signed at"
  v_fingerprint: "SHA-256 of the certificate"
  v_with_lrc: "The signature covers every file of the result's folder. Get the certificate, CERT.pem, from the office itself, and not along with the report. This then checks the folder, offline, and evaluates it again:"
  v_pdf_alone: "The PDF has a signature of its own, which PDF readers show. To check it alone:"
  v_with_openssl: "Without lrc, check the manifest like this, and then each file against its SHA-256 there:"
  seal_signed: "Digitally signed"
  seal_trial: "TRIAL, proves no identity"
  attached_results: "The results, a row for each subject"
  attached_hashes: "The hashes of the rules and the inputs"
  y_verified: "Verified."
  x_not_verified: "NOT VERIFIED."
  y_signer: "Signed by {signer}, whose certificate was issued by {issuer}."
  x_signer: "The signature bears the name {signer}, and the issuer {issuer}."
  y_own_clock: "Signed at {time}, by the signer's own clock."
  y_unvouched: "Signed at {time}, by the signer's own clock. It has a timestamp too; name that service with --trust-time."
  y_vouched: "Signed at {time}, as the timestamp of {clock} attests."
  y_modified: "The result was made with MODIFIED rules."
  y_manifest: "The signature over the manifest holds, and you trust its signer."
  y_pdf: "The signature in {file} holds, covers all of it, and you trust its signer."
  y_files: "All {count} files are as the manifest lists them."
  y_stored: "The stored inputs give the same results under the stored rules, for {count:subject/subjects}."
  y_raw: "The raw files in {folder} give the same results."
  y_no_raw: "The raw files are not at hand, and were not tried. Name their folder with --raw."
  x_unsigned: "{file} is not signed"
  x_unreadable: "{file} or its signature is damaged, and cannot be read"
  x_altered: "{file} was changed after it was signed"
  x_added_to: "{file} was added to after it was signed"
  x_expired: "the signer's certificate expired on {day}, and no timestamp that you trust shows that the signature is older"
  x_untrusted: "the signer is not trusted: no certificate given with --trust is the signer's or its issuer's, and in force"
  x_nobody_trusted: "the signer is not trusted: get the office's certificate, and name it with --trust"
  x_two_signers: "the PDF and the manifest have different signers"
  x_outside: "the manifest lists {file}, which leads out of the folder"
  x_removed: "{file} is missing"
  x_changed: "{file} has changed"
  x_added: "{file} is not in the manifest"
  x_differs: "{file} does not follow from the stored inputs and rules: {name} of {id} differs"
  x_raw_differs: "the raw files in {file} give another {name} for {id}"
  x_raw_changed: "the raw file {file} is not the one that was used"
  x_raw_others: "the assessment now finds other raw files: {files}"
  x_raw_subjects: "the raw files give other subjects"
  x_raw_absent: "{folder} does not hold all the raw files: {files}"
  x_cannot_recompute: "it cannot be evaluated again: {cause}"
  y_litter: "Files that programs leave behind are not covered by the signature, and were ignored: {files}."
  y_written_out: "The assessment file, which names no other file, gives the same results."
  s_signed: "Signed by {signer} at {time}."
  s_trial: "This is a TRIAL certificate, which proves no identity."

measures:
  h_details: "In detail"
  h_measures: "Measures"
  details_cut: "These are the {shown} most severe of {total}. The files results-….csv have the parts of them all."
  p_dominates: "What dominates: {label} ({symbol}) in {row}, with {share} % of the total there."
  p_least: "The {label} is least if the {input} is {words}."
  p_as_assessed: "as assessed"
  m_fails: "{subject} does not comply: {figures}."
  m_complies: "{subject} complies as it is."
  m_open: "{subject} is undecided, for want of {inputs}."
  m_found: "Of {total} combinations of measures, {count} {count:?complies/comply} with nothing to spare."
  m_by_number: "No costs are given for them, so those with the fewest measures come first."
  m_by_cost: "The cheapest come first."
  m_partly_by_cost: "The cheapest come first, and then those whose cost is not given in full."
  m_none: "None of the {total} combinations of measures complies. With all of them at their strongest: {figures}."
  m_undecided: "{count:combination/combinations} could not be judged, for want of inputs."
  m_all_rows: "There are too many combinations to try each measure row by row, so each is taken everywhere or nowhere."
  m_where: "{measure} in {rows}"
  m_cost: "cost {cost}"
  m_more: "and {count} more; `lrc advise --all` lists them"
  m_others: "For the other {count} that do not comply, run: lrc advise ASSESSMENT"
  m_enough: "The least measures that are enough"
  m_first: "Before and after the first of these"
  m_planned: "Before and after the planned measures"
  c_measures: "measures"
  c_cost: "cost"
  c_before: "before"
  c_after: "after"
  c_change: "change"
  m_on_top: "These measures and their costs come on top of those that are planned already."

claims:
  h_figures: "Figures"
  h_limits: "Limits of this assessment"
  h_nearest: "The nearest {part}"
  map_around: "The {part} around the place"
  map_around_note: "The house marks the place. The map has only the nearest ({count})."
  map_around_none: "The house marks the place. Nothing was recorded within this map."
  key_nearest: "the nearest"
  key_others: "others"
  letters_at: "{count:single report/single reports}: {path}"
  letters_on_demand: "For single reports, run: lrc letters {path} ID --out DIR"
  h_fits: "The fits"
  fit_kind: "Fit of the distances of surge damage"
  fit_all: "All rows"
  fit_converged: "{count:distance/distances}; converged after {rounds} iterations, with a log-likelihood of {likelihood}"
  fit_not_converged: "{count:distance/distances}; NOT converged after {rounds} iterations, with a log-likelihood of {likelihood}"
  fit_collapsed: "{count:start/starts} {count:?was/were} given up, as a component collapsed onto about {place}"
  fit_emptied: "Next to no rows belong to component {component}, so its parameters mean nothing"
  fit_gamma: "gamma, shape {shape}, rate {rate} /km"
  fit_normal: "normal, mean {mean} km, deviation {deviation} km"
  fit_beyond: "Share of real damages farther off than:"
  fit_how: "Eq. 11, from the two gammas alone. The best of {starts} starts, with the seed {seed}."
  fit_edition: "To judge claims with it, give --rules {folder}"
  fit_picture: "Density per km, over the nearest {share} %"
  fit_axis: "distance (km)"
  fit_rows: "the table"
  fit_whole: "the fit"
  fit_near: "nearer gamma"
  fit_far: "farther gamma"
  fit_normals: "normals"
  c_weight: "weight"
  c_component: "component"
  far_distances: "{count:row/rows} beyond {limit} km {count:?is/are} left out, as a few such would bend the whole fit: {rows}."
  rounded_distances: "The distances are rounded to {step} m, so each is spread at random over its step, and the nearer gamma is rough."
  letter_data: "Data: {files}."
  letters_findings: "The batch's report has {count:finding/findings}. Read {count:?it/them} before these are sent."
